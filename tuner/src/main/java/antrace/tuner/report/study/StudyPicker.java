package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.page.Picker;
import antrace.tuner.page.Picker.Picked;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The menus with which a reader picks an algorithm and a comparison, and the conditions under which the report's parts show. */
record StudyPicker(List<AlgorithmResults> algorithms, boolean hasGroups) {

    private static final String ALGORITHM = "Algorithm";

    /** Empty if there is nothing to choose. */
    Optional<Picker> picker() {
        Map<String, Picked> names = new LinkedHashMap<>();
        algorithms.forEach(one -> names.put(one.name(), Picked.ANYTHING));
        Map<String, Picked> titles = new LinkedHashMap<>();
        Lists.groups(algorithms, one -> one.comparison().title())
                .forEach((title, own) ->
                        titles.put(title, Picked.ANYTHING.and(ALGORITHM, orAll(own, AlgorithmResults::name))));
        List<Picker.Menu> menus = Lists.filter(
                List.of(new Picker.Menu(ALGORITHM, names), new Picker.Menu(comparisonMenu(), titles)),
                menu -> menu.options().size() > 1);
        return Optional.of(new Picker(menus)).filter(unused -> !menus.isEmpty());
    }

    /** While the reader has picked nothing. */
    Picked nothing() {
        return concerning(List.of());
    }

    /** While the reader has picked nothing that leaves out all of these. */
    Picked concerning(List<AlgorithmResults> some) {
        return Picked.ANYTHING
                .and(ALGORITHM, orAll(some, AlgorithmResults::name))
                .and(comparisonMenu(), orAll(some, one -> one.comparison().title()));
    }

    Picked concerningArms(Collection<ArmId> arms) {
        return concerning(Lists.filter(
                algorithms,
                one -> one.arms().stream()
                        .anyMatch(own -> arms.contains(own.arm().id()))));
    }

    /** While exactly this algorithm, or {@link Picked#ALL}, is picked. */
    static Picked algorithm(String name) {
        return Picked.ANYTHING.and(ALGORITHM, List.of(name));
    }

    private String comparisonMenu() {
        return hasGroups ? "Group and test set" : "Test set";
    }

    private static List<String> orAll(List<AlgorithmResults> some, Function<AlgorithmResults, String> option) {
        return Lists.concat(List.of(Picked.ALL), Lists.map(some, option));
    }
}
