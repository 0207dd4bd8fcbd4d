package antrace.tuner.tuning;

import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.output.Json;
import antrace.tuner.run.Case;
import antrace.tuner.run.RunKey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ids by which a user names trials. An id consists of the configuration's number, the instance's number, the seed, an s for a short run, and a digest. */
record TrialIds(ScenarioInfo info) {
    private static final int DIGEST_DIGITS = 8;
    private static final Pattern ID = Pattern.compile("(\\d{1,9})-(\\d{1,9})-(\\d{1,18})(s?)-\\w+");

    /** The digest keeps a result from being taken for that of another tuning's trial with the same numbers. */
    String of(RunKey run, Map<String, Object> values) {
        String numbers = run.configuration() + "-" + run.on().instance() + "-"
                + run.on().seed() + (run.on().isShort() ? "s" : "");
        return numbers + "-"
                + Fingerprints.of(List.of(
                                numbers,
                                Json.line(values),
                                info.instance(run.on().instance()).fingerprint()))
                        .substring(0, DIGEST_DIGITS);
    }

    /** The trial for which a launch of this stored tuning may have handed out the id. A short one has some short fidelity. */
    Optional<RunKey> find(History history, String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int configuration = Integer.parseInt(parts.group(1));
        int instance = Integer.parseInt(parts.group(2));
        Case on = new Case(
                instance, Long.parseLong(parts.group(3)), parts.group(4).isEmpty() ? Case.FULL_FIDELITY : 0);
        return Optional.of(new RunKey(configuration, on))
                .filter(run -> instance >= 1 && instance <= info.instances().size())
                .filter(run -> id.equals(of(run, history.values(configuration))));
    }
}
