package antrace.solver.problem.format;

import antrace.core.text.InputException;
import antrace.core.text.Lines;
import antrace.core.text.Numbers;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the first tour of a TSPLIB tour file, a tour as Concorde or linkern writes it, or a bare list of cities. */
public final class TourReader {
    private static final Pattern CITY = Pattern.compile("[^\\s,;\"\\[\\]]++");

    private final Lines lines;
    private final int cities;
    private final int[] tour;
    private final BitSet visited = new BitSet();
    private int count;
    private boolean ended;

    private TourReader(Lines lines, int cities) {
        this.lines = lines;
        this.cities = cities;
        this.tour = new int[cities];
    }

    /**
     * Returns the tour, with cities counted from 0. The file may count from 1 or from 0, and may end by returning to
     * its start.
     */
    public static int[] read(Path file, int cities) {
        return TextFile.withinMemory(
                file.toString(), () -> parse(TextFile.read(file, InstanceFile.MAX_MEGABYTES), cities));
    }

    static int[] parse(TextFile file, int cities) {
        TourReader reader = new TourReader(file.lines(), cities);
        List<String> first = fields(reader.lines.peek());
        String size = String.valueOf(cities);
        if (first.equals(List.of(size, size))) {
            reader.lines.next();
            reader.readEdges();
        } else if (first.equals(List.of(size)) && countCities(file) > cities) {
            // Concorde's count. If it is a city to which the tour returns instead, the tour is the same without it.
            reader.lines.next();
        }
        while (reader.lines.hasNext() && !reader.ended) {
            String line = reader.lines.next();
            reader.lines.locate(() -> reader.accept(line));
        }
        return reader.finish();
    }

    /** linkern writes each edge as two cities and a length, in the order of the tour. */
    private void readEdges() {
        for (String expected = ""; lines.hasNext(); ) {
            List<String> edge = fields(lines.next());
            if (edge.size() != 3 || !(expected.isEmpty() || edge.get(0).equals(expected))) {
                throw lines.error(
                        "this is not the next edge of a tour as linkern writes it. Give FROM TO LENGTH, where FROM is the last line's TO.");
            }
            lines.check(() -> visit(Numbers.whole(edge.get(0))));
            expected = edge.get(1);
        }
    }

    private static long countCities(TextFile file) {
        long count = 0;
        for (Lines lines = file.lines(); lines.hasNext(); ) {
            count += fields(lines.next()).stream()
                    .filter(field -> field.matches("\\d+"))
                    .count();
        }
        return count;
    }

    private static List<String> fields(String line) {
        return CITY.matcher(line).results().map(MatchResult::group).toList();
    }

    private String accept(String text) {
        Optional<TsplibLine> keyed = TsplibLine.of(text);
        if (keyed.isEmpty()) {
            visitAll(text);
            return text;
        }
        TsplibLine line = keyed.get();
        if (line.keyword().equals("TOUR_SECTION")) {
            visitAll(line.value());
        } else if (line.keyword().equals("DIMENSION") && Numbers.whole(line.word()) != cities) {
            throw new InputException("this tour has " + line.word() + " cities and the instance has " + cities
                    + ". Give the tour that belongs to the instance.");
        } else if (line.keyword().equals("TYPE") && !line.word().equals("TOUR")) {
            throw new InputException("TYPE is " + Words.quote(line.value()) + ". Give a file of TYPE: TOUR.");
        }
        ended |= line.keyword().equals("EOF");
        return text;
    }

    private void visitAll(String text) {
        for (Matcher field = CITY.matcher(text); !ended && field.find(); ) {
            long city = Numbers.whole(field.group());
            ended = city == -1;
            if (!ended && !(count == cities && city == tour[0])) {
                visit(city);
            }
        }
    }

    private void visit(long city) {
        if (city < 0 || city > cities || (city == 0 && visited.get(cities)) || (city == cities && visited.get(0))) {
            throw new InputException("there is no city " + (city == cities ? 0 : city)
                    + ". The instance's cities are numbered from 1 to " + cities + ".");
        }
        if (visited.get((int) city)) {
            throw new InputException("city " + city + " is visited twice. List each city once.");
        }
        visited.set((int) city);
        tour[count++] = (int) city;
    }

    private int[] finish() {
        int first = visited.get(0) ? 0 : 1;
        if (count < cities) {
            throw lines.error("the tour ends after " + count + " of " + cities + " cities; city "
                    + visited.nextClearBit(first) + " is missing. List each city once.");
        }
        return Arrays.stream(tour).map(city -> city - first).toArray();
    }
}
