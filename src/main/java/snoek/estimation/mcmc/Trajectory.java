package snoek.estimation.mcmc;

import java.util.Arrays;
import snoek.estimation.KeyedRandom;

/**
 * One transition of the No-U-Turn sampler (Hoffman and Gelman 2014), with the multinomial choice of a point and the
 * summed-momentum test of Betancourt (2017). All its working space is made once.
 */
final class Trajectory {
    static final int DEPTH_LIMIT = 10;

    /** The rise in energy at which a path has lost all accuracy. */
    private static final double DIVERGENT_ERROR = 1000;

    /** Why a path stopped growing. */
    enum End {
        U_TURN,
        DIVERGENCE,
        DEPTH_LIMIT
    }

    /** A stretch of the path: the momenta at its ends, in the order of its growth, and one point to stand for it. */
    private static final class Stretch {
        final Point chosen;
        final double[] momentumSum;
        double[] first;
        double[] last;
        double logWeight;

        Stretch(int size) {
            chosen = new Point(size);
            momentumSum = new double[size];
            first = new double[size];
            last = new double[size];
        }

        void begin(Point point, double[] momentum, double pointLogWeight) {
            chosen.copy(point);
            System.arraycopy(momentum, 0, momentumSum, 0, momentum.length);
            System.arraycopy(momentum, 0, first, 0, momentum.length);
            System.arraycopy(momentum, 0, last, 0, momentum.length);
            logWeight = pointLogWeight;
        }

        void reverse() {
            double[] wasFirst = first;
            first = last;
            last = wasFirst;
        }

        /**
         * Takes in the momenta of the stretch that follows, and says whether the path still leads away. Each half is
         * also tested with the other's nearest point, or a path that has come full circle would pass.
         */
        boolean join(Stretch next) {
            boolean leadsAway = leadsAway(first, next.last, momentumSum, next.momentumSum)
                    && leadsAway(first, next.first, momentumSum, next.first)
                    && leadsAway(last, next.last, last, next.momentumSum);
            for (int i = 0; i < momentumSum.length; i++) {
                momentumSum[i] += next.momentumSum[i];
            }
            System.arraycopy(next.last, 0, last, 0, last.length);
            return leadsAway;
        }

        private static boolean leadsAway(double[] oneEnd, double[] otherEnd, double[] part, double[] rest) {
            double alongOne = 0;
            double alongOther = 0;
            for (int i = 0; i < part.length; i++) {
                double sum = part[i] + rest[i];
                alongOne += oneEnd[i] * sum;
                alongOther += otherEnd[i] * sum;
            }
            return alongOne > 0 && alongOther > 0;
        }
    }

    private final KeyedRandom random;
    private final Stretch whole;
    private final Stretch[] spare = new Stretch[DEPTH_LIMIT + 1];
    private final Point forwardTip;
    private final Point backwardTip;
    private final double[] momentum;
    private double firstEnergy;
    private double acceptanceSum;
    private int steps;
    private boolean diverged;

    Trajectory(int size, KeyedRandom random) {
        this.random = random;
        whole = new Stretch(size);
        Arrays.setAll(spare, depth -> new Stretch(size));
        forwardTip = new Point(size);
        backwardTip = new Point(size);
        momentum = new double[size];
    }

    /** Moves the point to the chain's next state. */
    End advance(Hamiltonian hamiltonian, Point point, double step) {
        launch(point);
        End end = grow(hamiltonian, step);
        point.copy(whole.chosen);
        return end;
    }

    /** The mean chance of accepting a point of the last path. */
    double acceptance() {
        return acceptanceSum / steps;
    }

    /** The chance of accepting one step from the point, which stays where it is. */
    double acceptanceOfOneStep(Hamiltonian hamiltonian, Point point, double step) {
        launch(point);
        extend(hamiltonian, forwardTip, step, 0, spare[0]);
        return acceptance();
    }

    private void launch(Point point) {
        for (int i = 0; i < momentum.length; i++) {
            momentum[i] = random.normal();
        }
        firstEnergy = Hamiltonian.energy(point, momentum);
        acceptanceSum = 0;
        steps = 0;
        forwardTip.copy(point);
        backwardTip.copy(point);
        whole.begin(point, momentum, 0);
    }

    private End grow(Hamiltonian hamiltonian, double step) {
        Stretch added = spare[DEPTH_LIMIT];
        boolean forward = true;
        for (int depth = 0; depth < DEPTH_LIMIT; depth++) {
            if (random.nextBoolean()) {
                forward = !forward;
                whole.reverse();
            }
            System.arraycopy(whole.last, 0, momentum, 0, momentum.length);
            if (!extend(hamiltonian, forward ? forwardTip : backwardTip, forward ? step : -step, depth, added)) {
                return diverged ? End.DIVERGENCE : End.U_TURN;
            }
            // Favouring the new half carries the chain further, and keeps the posterior invariant.
            if (random.nextDouble() < Math.exp(added.logWeight - whole.logWeight)) {
                whole.chosen.copy(added.chosen);
            }
            whole.logWeight = logSum(whole.logWeight, added.logWeight);
            if (!whole.join(added)) {
                return End.U_TURN;
            }
        }
        return End.DEPTH_LIMIT;
    }

    /** Takes 2^depth steps from the tip into {@code stretch}; false if they diverge or turn back on themselves. */
    private boolean extend(Hamiltonian hamiltonian, Point tip, double step, int depth, Stretch stretch) {
        if (depth == 0) {
            hamiltonian.leapfrog(tip, momentum, step);
            double error = Hamiltonian.energy(tip, momentum) - firstEnergy;
            acceptanceSum += Math.min(1, Math.exp(-error));
            steps++;
            stretch.begin(tip, momentum, -error);
            diverged = error > DIVERGENT_ERROR;
            return !diverged;
        }
        Stretch second = spare[depth];
        if (!extend(hamiltonian, tip, step, depth - 1, stretch) || !extend(hamiltonian, tip, step, depth - 1, second)) {
            return false;
        }
        stretch.logWeight = logSum(stretch.logWeight, second.logWeight);
        if (random.nextDouble() < Math.exp(second.logWeight - stretch.logWeight)) {
            stretch.chosen.copy(second.chosen);
        }
        return stretch.join(second);
    }

    private static double logSum(double a, double b) {
        return Math.max(a, b) + Math.log(1 + Math.exp(-Math.abs(a - b)));
    }
}
