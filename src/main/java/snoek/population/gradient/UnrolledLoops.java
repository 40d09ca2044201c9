package snoek.population.gradient;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;

/** The template that {@link AgeLoops} loads for each number of ages. */
final class UnrolledLoops extends AgeLoops {
    private static final int AGES = ages();

    private static int ages() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Integer.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("a class may always read its own data", e);
        }
    }

    @Override
    public double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = AGES - 1; i >= 0; i--) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public double dot(double[] a, double[] b, double[] c) {
        double sum = 0;
        for (int i = AGES - 1; i >= 0; i--) {
            sum += a[i] * b[i] * c[i];
        }
        return sum;
    }

    @Override
    public void scale(double k, double[] a, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] = k * a[i];
        }
    }

    @Override
    public double reverseScale(double[] adjoint, double k, Row a) {
        double[] aValue = a.value;
        double[] aAdjoint = a.adjoint;
        double byK = 0;
        for (int i = AGES - 1; i >= 0; i--) {
            double each = adjoint[i];
            byK += each * aValue[i];
            aAdjoint[i] += k * each;
        }
        return byK;
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] = a[i] * b[i];
        }
    }

    @Override
    public void addScaled(double k, double[] a, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] += k * a[i];
        }
    }

    @Override
    public void addProduct(double k, double[] a, double[] b, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] += k * (a[i] * b[i]);
        }
    }

    @Override
    public void reverseDot(double adjoint, Row a, Row b, double[] c) {
        double[] aValue = a.value;
        double[] aAdjoint = a.adjoint;
        double[] bValue = b.value;
        double[] bAdjoint = b.adjoint;
        for (int i = 0; i < AGES; i++) {
            double scaled = adjoint * c[i];
            aAdjoint[i] += scaled * bValue[i];
            bAdjoint[i] += scaled * aValue[i];
        }
    }

    @Override
    public void clear(double[] a) {
        for (int i = 0; i < AGES; i++) {
            a[i] = 0;
        }
    }

    @Override
    public void multiplyLess(double[] a, double[] b, double k, double[] c, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] = a[i] * b[i] * (1 - k * c[i]);
        }
    }

    @Override
    public void reverseMultiplyLess(double[] adjoint, Row a, double[] b, double k, Row c) {
        double[] aValue = a.value;
        double[] aAdjoint = a.adjoint;
        double[] cValue = c.value;
        double[] cAdjoint = c.adjoint;
        for (int i = 0; i < AGES; i++) {
            double scaled = adjoint[i] * b[i];
            aAdjoint[i] += scaled * (1 - k * cValue[i]);
            cAdjoint[i] -= scaled * (k * aValue[i]);
        }
    }

    @Override
    public void moveUp(double[] younger, double[] older) {
        for (int i = 1; i < AGES - 1; i++) {
            older[i] = younger[i - 1];
        }
        older[AGES - 1] = younger[AGES - 2] + younger[AGES - 1];
    }

    @Override
    public void moveDown(double[] older, double[] younger) {
        younger[AGES - 1] = older[AGES - 1];
        for (int i = 1; i < AGES; i++) {
            younger[i - 1] = older[i];
            older[i] = 0;
        }
        older[0] = 0;
    }

    @Override
    public double pool(double k, double[] a, double[] b, int[] cellOf, double[] cells, int offset) {
        double sum = 0;
        for (int i = 0; i < AGES; i++) {
            double added = k * a[i] * b[i];
            cells[offset + cellOf[i]] += added;
            sum += added;
        }
        return sum;
    }

    @Override
    public double reversePool(double k, Row a, Row b, int[] cellOf, double[] cellAdjoints, int offset, double shared) {
        double[] aValue = a.value;
        double[] aAdjoint = a.adjoint;
        double[] bValue = b.value;
        double[] bAdjoint = b.adjoint;
        double byK = 0;
        for (int i = 0; i < AGES; i++) {
            double adjoint = cellAdjoints[offset + cellOf[i]] + shared;
            double byA = adjoint * bValue[i];
            byK += byA * aValue[i];
            aAdjoint[i] += k * byA;
            bAdjoint[i] += k * adjoint * aValue[i];
        }
        return byK;
    }
}
