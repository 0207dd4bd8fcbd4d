package antrace.tuner.page;

import java.util.List;

/** Colours that colour-blind readers can tell apart: Okabe and Ito's, and then some of Paul Tol's. */
public final class Colours {
    public static final String BLUE = "#0072b2";
    public static final String VERMILION = "#d55e00";
    public static final String GREEN = "#009e73";
    public static final String ORANGE = "#e69f00";
    public static final String GREY = "#8a939b";
    public static final String PALE = "#dde2e6";
    public static final String INK = "#1c2126";

    /** From good to poor: four steps of viridis, whose order shows without colour too. */
    public static final List<String> GRADES = List.of("#440154", "#31688e", "#35b779", "#d9c51a");

    private static final List<String> SERIES = List.of(
            BLUE, VERMILION, GREEN, ORANGE, "#cc79a7", "#56b4e9", INK, "#332288", "#882255", "#999933", "#44aa99",
            "#aa4499", "#117733", GREY);
    private static final List<String> MARKERS = List.of("circle", "rect", "triangle", "diamond", "emptyCircle");

    private Colours() {}

    public static String of(int series) {
        return SERIES.get(series % SERIES.size());
    }

    /**
     * Series also differ in their markers, since no palette is colour-blind-safe beyond eight colours, and a printout
     * may have no colour.
     */
    public static String marker(int series) {
        return MARKERS.get(series % MARKERS.size());
    }
}
