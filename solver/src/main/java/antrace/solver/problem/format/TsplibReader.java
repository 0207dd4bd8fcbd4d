package antrace.solver.problem.format;

import antrace.core.text.InputException;
import antrace.core.text.Lines;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.solver.problem.tsp.DistanceMatrix;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspInstance;
import antrace.solver.problem.tsp.WeightType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a symmetric instance in the format of TSPLIB95. */
final class TsplibReader {
    private static final Set<String> IGNORED =
            Set.of("COMMENT", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE", "CAPACITY", "EDGE_DATA_FORMAT");
    private static final List<String> NEEDED =
            List.of("DIMENSION", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION");

    private final Lines lines;
    private final Map<String, Place> seen = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private String name;
    private int dimension;
    private boolean explicit;
    private @Nullable WeightType type;
    private @Nullable MatrixFormat format;
    private @Nullable ScaledMetric distances;

    TsplibReader(Lines lines, String name) {
        this.lines = lines;
        this.name = name;
    }

    InstanceFile read() {
        while (lines.hasNext()) {
            String text = lines.next();
            TsplibLine line = TsplibLine.of(text)
                    .orElseThrow(() -> lines.error("expected a keyword but found " + Words.quote(text) + ". Put "
                            + dataSection() + " before the numbers."));
            if (line.keyword().equals("EOF")) {
                break;
            }
            lines.locate(() -> accept(line));
        }
        if (distances == null) {
            throw lines.error("the file ends without its " + dataSection() + ". Is it cut short?");
        }
        return new InstanceFile(
                distances.instance(name), List.copyOf(warnings), Optional.ofNullable(seen.get("FIXED_EDGES_SECTION")));
    }

    private TsplibLine accept(TsplibLine line) {
        Place earlier = seen.put(line.keyword(), lines.place());
        if (earlier != null && NEEDED.contains(line.keyword())) {
            throw new InputException(line.keyword() + " is repeated from line " + earlier.line() + ". Remove one.");
        }
        switch (line.keyword()) {
            case "NAME" -> name = line.value().isEmpty() ? name : line.value().replaceFirst("(?i)\\.tsp$", "");
            case "TYPE" -> checkType(line);
            case "DIMENSION" ->
                dimension = (int) Numbers.whole(line.word(), "DIMENSION", TspInstance.MIN_CITIES, Points.MAX_CITIES);
            case "EDGE_WEIGHT_TYPE" -> {
                explicit = line.word().equals("EXPLICIT");
                type = explicit ? null : line.choice(WeightType.values(), "EXPLICIT");
            }
            case "EDGE_WEIGHT_FORMAT" ->
                format = line.word().equals("FUNCTION") ? null : line.choice(MatrixFormat.values(), "FUNCTION");
            case "NODE_COORD_SECTION" -> readCoordinates();
            case "EDGE_WEIGHT_SECTION" -> readMatrix(line);
            case "DISPLAY_DATA_SECTION", "FIXED_EDGES_SECTION" -> skipSection();
            default -> passOver(line.keyword());
        }
        return line;
    }

    private static void checkType(TsplibLine line) {
        switch (line.word()) {
            case "TSP", "STSP" -> {}
            case "ATSP" ->
                throw new InputException("asymmetric instances (ATSP) are not supported. Give one of TYPE: TSP.");
            case "TOUR" -> throw new InputException("this is a tour file. Give the instance first, then the tour.");
            default ->
                throw new InputException(
                        "TYPE " + Words.quote(line.value()) + " is not supported. Give one of TYPE: TSP.");
        }
    }

    private void readCoordinates() {
        need("DIMENSION", "EDGE_WEIGHT_TYPE");
        WeightType weights = type;
        if (weights == null) {
            skipSection();
            return;
        }
        Place section = lines.place();
        double[] xyz = NodeSection.read(lines, dimension, weights);
        distances = ScaledMetric.asTsplib(weights, xyz, warning -> warnings.add(section + ": " + warning));
    }

    private void readMatrix(TsplibLine line) {
        need("DIMENSION", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT");
        if (!explicit || format == null) {
            throw new InputException("a matrix needs EDGE_WEIGHT_TYPE: EXPLICIT and an EDGE_WEIGHT_FORMAT such as"
                    + " FULL_MATRIX. Set both.");
        }
        if (dimension > DistanceMatrix.MAX_CITIES) {
            throw new InputException("a matrix is limited to " + DistanceMatrix.MAX_CITIES
                    + " cities, and DIMENSION is " + dimension + ". Give coordinates instead.");
        }
        distances = new MatrixSection(lines, dimension, format).read(line.value());
    }

    private void need(String... keywords) {
        for (String keyword : keywords) {
            if (!seen.containsKey(keyword)) {
                throw new InputException(keyword + " is missing. Add it above this line.");
            }
        }
    }

    private void passOver(String keyword) {
        if (IGNORED.contains(keyword)) {
            return;
        }
        if (keyword.endsWith("_SECTION") || Words.closest(keyword, NEEDED).isPresent()) {
            throw new InputException(Words.quote(keyword) + " is not supported. " + Words.suggest(keyword, NEEDED));
        }
        warnings.add(lines.place() + ": ignoring the unknown keyword " + Words.quote(keyword) + ".");
    }

    private void skipSection() {
        while (TsplibLine.hasData(lines)) {
            lines.next();
        }
    }

    private String dataSection() {
        return explicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION";
    }
}
