package antrace.solver.problem.format;

import static java.util.Objects.requireNonNull;

import antrace.core.text.Lines;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.solver.problem.placement.PlacementInstance;
import antrace.solver.problem.placement.Torus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Reads and writes the file of a node placement problem: keywords in TSPLIB's style, and a traffic matrix. */
public final class PlacementFile {
    private static final List<String> KEYWORDS =
            List.of("NAME", "TYPE", "COMMENT", "ROWS", "COLUMNS", "OPTIMUM", "TRAFFIC_SECTION");

    private final Lines lines;
    private final Map<String, TsplibLine> header = new HashMap<>();
    private final Map<String, Place> places = new HashMap<>();

    private PlacementFile(Lines lines) {
        this.lines = lines;
    }

    static PlacementInstance read(Lines lines, String name) {
        return new PlacementFile(lines).read(name);
    }

    public static String write(PlacementInstance instance) {
        StringBuilder text = new StringBuilder("NAME : " + Words.printable(instance.name()) + "\nTYPE : NPP\n")
                .append("ROWS : " + instance.torus().rows() + "\nCOLUMNS : "
                        + instance.torus().columns() + "\n");
        instance.bestKnown().ifPresent(optimum -> text.append("OPTIMUM : " + Numbers.format(optimum) + "\n"));
        text.append("TRAFFIC_SECTION\n");
        for (int from = 0; from < instance.size(); from++) {
            for (int to = 0; to < instance.size(); to++) {
                int traffic = instance.traffic(from, to);
                text.append(traffic == 0 ? "0" : Numbers.format(instance.cost(traffic)))
                        .append(to + 1 < instance.size() ? ' ' : '\n');
            }
        }
        return text.append("EOF\n").toString();
    }

    private PlacementInstance read(String fileName) {
        while (!header.containsKey("TRAFFIC_SECTION")) {
            readKeyword();
        }
        int rows = side("ROWS");
        int columns = side("COLUMNS");
        Torus torus = requireNonNull(places.get("COLUMNS")).locate(() -> new Torus(rows, columns));
        double[][] traffic = traffic(torus);
        int decimals = lines.locate(() -> ScaledMetric.decimalsFor(traffic));
        String name = value("NAME", TsplibLine::value)
                .filter(given -> !given.isEmpty())
                .orElse(fileName);
        OptionalDouble optimum = value(
                        "OPTIMUM", line -> Numbers.real(line.value().replace(',', '.')))
                .stream()
                .mapToDouble(v -> v)
                .findAny();
        PlacementInstance instance =
                new PlacementInstance(name, torus, ScaledMetric.wholeNumbers(traffic, decimals), decimals, optimum);
        double least = instance.cost(instance.lowerBound());
        // The margin allows for the rounding of each traffic value.
        double margin = decimals == 0 ? 0 : instance.cost((long) torus.slots() * torus.slots());
        if (optimum.isPresent() && optimum.getAsDouble() < least - margin) {
            throw requireNonNull(places.get("OPTIMUM"))
                    .error("no placement costs less than the sum of the traffic, " + Numbers.format(least)
                            + ". Correct or remove OPTIMUM.");
        }
        return instance;
    }

    private void readKeyword() {
        String text = lines.next();
        TsplibLine line = TsplibLine.of(text)
                .filter(found -> !found.keyword().equals("EOF"))
                .orElseThrow(() -> lines.error("TRAFFIC_SECTION is missing. Put it before the numbers."));
        if (!KEYWORDS.contains(line.keyword())) {
            throw lines.error(
                    Words.quote(line.keyword()) + " is not supported. " + Words.suggest(line.keyword(), KEYWORDS));
        }
        if (header.put(line.keyword(), line) != null && !line.keyword().equals("COMMENT")) {
            throw lines.error(line.keyword() + " is repeated. Remove one.");
        }
        if (line.keyword().equals("TYPE") && !line.word().equals("NPP")) {
            throw lines.error("a file with a TRAFFIC_SECTION is of TYPE: NPP. Correct the TYPE.");
        }
        places.put(line.keyword(), lines.place());
    }

    private int side(String keyword) {
        return value(keyword, line -> (int) Numbers.whole(line.word(), keyword, Torus.MIN_SIDE, Torus.MAX_SLOTS))
                .orElseThrow(() -> lines.error(keyword + " is missing. Add it above this line."));
    }

    private <T> Optional<T> value(String keyword, Function<TsplibLine, T> reader) {
        return Optional.ofNullable(header.get(keyword))
                .map(line -> requireNonNull(places.get(keyword)).locate(() -> reader.apply(line)));
    }

    private double[][] traffic(Torus torus) {
        int nodes = torus.slots();
        NumberStream numbers = new NumberStream(
                lines,
                requireNonNull(header.get("TRAFFIC_SECTION")).value(),
                "the " + nodes * nodes + " numbers for the " + nodes + " nodes of a grid of " + torus,
                "ROWS or COLUMNS");
        double[][] traffic = new double[nodes][];
        for (int from = 0; from < nodes; from++) {
            traffic[from] = new double[nodes];
            for (int to = 0; to < nodes; to++) {
                double amount = numbers.next();
                if (amount < 0 || amount > PlacementInstance.MAX_TRAFFIC) {
                    throw lines.error("the traffic " + Numbers.format(amount) + " is out of range. Give one from 0 to "
                            + PlacementInstance.MAX_TRAFFIC + ".");
                }
                traffic[from][to] = from == to ? 0 : amount;
            }
        }
        numbers.finish();
        return traffic;
    }
}
