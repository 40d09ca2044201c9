package snoek.population;

/** Newton's method for F = Φ(F), where Φ is the F that each component needs at that F, held to the limit. */
final class BaranovSolver {
    private static final int MOST_STEPS = 200;
    private static final double TOLERANCE = 1e-14;

    /** I − Φ′, or its transpose. */
    private final double[][] matrix;

    private final double[] step;

    BaranovSolver(int components) {
        this.matrix = new double[components][components];
        this.step = new double[components];
    }

    void solve(StockYear year) {
        double[] f = year.f.value;
        for (int i = 1; ; i++) {
            year.addUpPressure();
            year.equation.vulnerable(year.biology, year.numbers.value, year.pressure.value, year.vulnerable.value);
            year.findNeeds();
            boolean settled = true;
            for (int c = 0; c < f.length; c++) {
                step[c] = year.needed.value[c] * year.allowed - f[c];
                settled &= !(Math.abs(step[c]) > TOLERANCE * (1 + 10 * f[c]) * f[c]);
            }
            if (settled || i == MOST_STEPS) {
                return;
            }
            // A plain step to Φ(F) is slow but sure, so it takes over wherever Newton's is unsound or wanders.
            boolean sound = i < 30 && solveLinear(year, false, step);
            double total = 0;
            for (int c = 0; c < f.length; c++) {
                sound &= f[c] + step[c] >= 0;
            }
            for (int c = 0; c < f.length; c++) {
                f[c] = sound ? f[c] + step[c] : year.needed.value[c] * year.allowed;
                total += f[c];
            }
            for (int c = 0; c < f.length && total > year.limit(); c++) {
                f[c] = f[c] / total * year.limit();
            }
        }
    }

    /** Turns the adjoint of F into that of Φ, by the implicit function theorem. */
    void correctAdjoint(StockYear year) {
        solveLinear(year, true, year.f.adjoint);
    }

    /** Solves in place, and says whether every pivot was positive, as it is near the root. */
    private boolean solveLinear(StockYear year, boolean transposed, double[] x) {
        fillMatrix(year, transposed);
        boolean positive = true;
        for (int i = 0; i < x.length; i++) {
            positive &= matrix[i][i] > 0;
            for (int row = 0; row < x.length; row++) {
                double factor = row == i ? 0 : matrix[row][i] / matrix[i][i];
                for (int column = i; column < x.length; column++) {
                    matrix[row][column] -= factor * matrix[i][column];
                }
                x[row] -= factor * x[i];
            }
        }
        for (int i = 0; i < x.length; i++) {
            x[i] /= matrix[i][i];
        }
        return positive;
    }

    private void fillMatrix(StockYear year, boolean transposed) {
        int components = step.length;
        for (int by = 0; by < components; by++) {
            double totalSlope = 0;
            for (int c = 0; c < components && year.fellShort(); c++) {
                totalSlope += needSlope(year, c, by);
            }
            for (int c = 0; c < components; c++) {
                double held = year.fellShort() ? year.needed.value[c] / year.totalNeeded * totalSlope : 0;
                double entry = (c == by ? 1 : 0) - year.allowed * (needSlope(year, c, by) - held);
                matrix[transposed ? by : c][transposed ? c : by] = entry;
            }
        }
    }

    /** The derivative of one component's needed F by another's F. */
    private static double needSlope(StockYear year, int c, int by) {
        if (!year.solved[c]) {
            return 0;
        }
        Biology biology = year.biology;
        double slope = 0;
        for (int a = 0; a < biology.ages; a++) {
            double z = biology.mortality.value[a] + year.pressure.value[a];
            slope += year.selectivity[c].value[a]
                    * year.selectivity[by].value[a]
                    * biology.midWeight.value[a]
                    * CatchEquation.vulnerableSlope(year.numbers.value[a], year.vulnerable.value[a], z);
        }
        return -year.needed.value[c] * (slope / year.available(c));
    }
}
