package antrace.tuner.tuning;

import antrace.tuner.history.Case;
import antrace.tuner.history.Definition;
import antrace.tuner.history.History;
import antrace.tuner.history.RunKey;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.output.Json;
import antrace.tuner.target.Job;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ids by which a user names trials. An id consists of the configuration's number, the instance's number, the seed and a digest. */
record TrialIds(Definition definition) {
    private static final int DIGEST_DIGITS = 8;
    private static final Pattern ID = Pattern.compile("(\\d{1,9})-(\\d{1,9})-(\\d{1,18})-\\w+");

    String of(Job job) {
        return of(new RunKey(job.id(), job.on()), job.configuration().values());
    }

    /** The digest keeps a result from being taken for that of another tuning's trial with the same numbers. */
    String of(RunKey run, Map<String, Object> values) {
        String numbers =
                run.configuration() + "-" + run.on().instance() + "-" + run.on().seed();
        return numbers + "-"
                + Fingerprints.of(List.of(
                                numbers,
                                Json.line(values),
                                definition.instance(run.on().instance()).fingerprint()))
                        .substring(0, DIGEST_DIGITS);
    }

    /** Whether a launch of this stored tuning may have handed out the id. */
    boolean belongsTo(History history, String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            return false;
        }
        int instance = Integer.parseInt(parts.group(2));
        RunKey run = new RunKey(Integer.parseInt(parts.group(1)), new Case(instance, Long.parseLong(parts.group(3))));
        return instance >= 1
                && instance <= definition.instances().size()
                && id.equals(of(run, history.values(run.configuration())));
    }
}
