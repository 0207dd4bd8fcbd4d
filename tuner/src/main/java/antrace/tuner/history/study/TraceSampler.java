package antrace.tuner.history.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps evenly spaced rows of a trace of unknown length, and the trace's last row. Figures that are not finite, because
 * they have no value yet, are left out.
 */
public final class TraceSampler implements Consumer<Map<String, Number>> {
    private final int most;
    private List<Map<String, Number>> kept = new ArrayList<>();
    private Optional<Map<String, Number>> last = Optional.empty();
    private long seen;
    private long stride = 1;

    public TraceSampler(int most) {
        this.most = most;
    }

    @Override
    public void accept(Map<String, Number> row) {
        last = Optional.of(row);
        if (seen++ % stride != 0) {
            return;
        }
        kept.add(row);
        last = Optional.empty();
        if (kept.size() >= most) {
            last = kept.size() % 2 == 0 ? Optional.of(row) : last;
            kept = IntStream.range(0, kept.size())
                    .filter(i -> i % 2 == 0)
                    .mapToObj(kept::get)
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    public List<Map<String, Double>> rows() {
        return Stream.concat(kept.stream(), last.stream())
                .map(TraceSampler::finite)
                .toList();
    }

    private static Map<String, Double> finite(Map<String, Number> row) {
        Map<String, Double> figures = new LinkedHashMap<>();
        row.forEach((name, value) -> {
            if (Double.isFinite(value.doubleValue())) {
                figures.put(name, value.doubleValue());
            }
        });
        return figures;
    }
}
