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
        Harvest[] all = year.harvests;
        for (int i = 1; ; i++) {
            year.join();
            year.equation.vulnerable(
                    year.biology, year.numbers.value, year.jointF, year.jointSelectivity.value, year.vulnerable.value);
            year.findNeeds();
            boolean settled = true;
            for (int c = 0; c < all.length; c++) {
                step[c] = all[c].needed * year.allowed - all[c].f;
                settled &= !(Math.abs(step[c]) > TOLERANCE * (1 + 10 * all[c].f) * all[c].f);
            }
            if (settled || i == MOST_STEPS) {
                return;
            }
            // A plain step to Φ(F) is slow but sure, so it takes over wherever Newton's is unsound or wanders.
            boolean sound = i < 30 && solveLinear(year, false, step);
            double total = 0;
            for (int c = 0; c < all.length; c++) {
                sound &= all[c].f + step[c] >= 0;
            }
            for (int c = 0; c < all.length; c++) {
                all[c].f = sound ? all[c].f + step[c] : all[c].needed * year.allowed;
                total += all[c].f;
            }
            for (int c = 0; c < all.length && total > year.limit(); c++) {
                all[c].f = all[c].f / total * year.limit();
            }
        }
    }

    /** Turns the adjoint of F into that of Φ, by the implicit function theorem. */
    void correctAdjoint(StockYear year) {
        for (int c = 0; c < step.length; c++) {
            step[c] = year.harvests[c].fAdjoint;
        }
        solveLinear(year, true, step);
        for (int c = 0; c < step.length; c++) {
            year.harvests[c].fAdjoint = step[c];
        }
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
                double held = year.fellShort() ? year.harvests[c].needed / year.totalNeeded * totalSlope : 0;
                double entry = (c == by ? 1 : 0) - year.allowed * (needSlope(year, c, by) - held);
                matrix[transposed ? by : c][transposed ? c : by] = entry;
            }
        }
    }

    /** The derivative of one component's needed F by another's F. */
    private static double needSlope(StockYear year, int c, int by) {
        if (!year.harvests[c].solved) {
            return 0;
        }
        Biology biology = year.biology;
        double slope = 0;
        for (int a = 0; a < biology.ages; a++) {
            double z = biology.mortality.value[a] + year.jointF * year.jointSelectivity.value[a];
            slope += year.harvests[c].landing.value[a]
                    * year.harvests[by].selectivity.value[a]
                    * CatchEquation.vulnerableSlope(year.numbers.value[a], year.vulnerable.value[a], z);
        }
        return -year.harvests[c].needed * (slope / year.harvests[c].available());
    }
}
