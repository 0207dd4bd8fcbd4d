package antrace.solver.problem.format;

/** TSPLIB's matrix layouts. In a symmetric matrix, the columns of one triangle are the rows of the other. */
enum MatrixFormat {
    FULL_MATRIX(true, true, true),
    UPPER_ROW(false, false, true),
    LOWER_ROW(true, false, false),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_COL(true, false, false),
    LOWER_COL(false, false, true),
    UPPER_DIAG_COL(true, true, false),
    LOWER_DIAG_COL(false, true, true);

    private final boolean left;
    private final boolean diagonal;
    private final boolean right;

    MatrixFormat(boolean left, boolean diagonal, boolean right) {
        this.left = left;
        this.diagonal = diagonal;
        this.right = right;
    }

    boolean lists(int row, int column) {
        return column < row ? left : column == row ? diagonal : right;
    }

    int entries(int cities) {
        int triangle = cities * (cities - 1) / 2;
        return (left ? triangle : 0) + (diagonal ? cities : 0) + (right ? triangle : 0);
    }
}
