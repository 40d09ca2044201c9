package snoek.estimation.mcmc;

import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Operations on positive-definite matrices that rounding has left not quite symmetric, at any scale. */
final class Matrices {
    private Matrices() {}

    /** The lower triangle L with L·Lᵀ = matrix. */
    static RealMatrix cholesky(RealMatrix matrix) {
        return decompose(matrix).getL();
    }

    static RealMatrix inverse(RealMatrix matrix) {
        return decompose(matrix).getSolver().getInverse();
    }

    /** The positive-definite X with X·a·X = b: the geometric mean of b and the inverse of a. */
    static RealMatrix geometricMeanWithInverse(RealMatrix a, RealMatrix b) {
        RealMatrix factor = cholesky(inverse(a));
        RealMatrix factorInverse = factor.transpose().multiply(a);
        RealMatrix whitened = factorInverse.multiply(b).multiply(factorInverse.transpose());
        RealMatrix root = new EigenDecomposition(symmetric(whitened)).getSquareRoot();
        return factor.multiply(root).multiply(factor.transpose());
    }

    private static CholeskyDecomposition decompose(RealMatrix matrix) {
        return new CholeskyDecomposition(symmetric(matrix), 0, 0);
    }

    private static RealMatrix symmetric(RealMatrix matrix) {
        return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }
}
