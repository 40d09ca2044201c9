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
    public void addProduct(double[] a, double[] b, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] += a[i] * b[i];
        }
    }

    @Override
    public void combine(double j, double[] a, double k, double[] b, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] = j * a[i] + k * b[i];
        }
    }

    @Override
    public void reverseCombine(double j, Row a, double k, Row b, Row out) {
        for (int i = 0; i < AGES; i++) {
            double adjoint = out.adjoint[i];
            a.adjoint[i] += j * adjoint;
            b.adjoint[i] += k * adjoint;
            out.adjoint[i] = 0;
        }
    }

    @Override
    public void addScaled(double k, double[] a, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] += k * a[i];
        }
    }

    @Override
    public void addScaled(double j, double[] a, double k, double[] b, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] = out[i] + j * a[i] + k * b[i];
        }
    }

    @Override
    public void addProduct(double k, double[] a, double[] b, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] += k * (a[i] * b[i]);
        }
    }

    @Override
    public void reverseDot(double adjoint, Row a, Row b) {
        for (int i = 0; i < AGES; i++) {
            a.adjoint[i] += adjoint * b.value[i];
            b.adjoint[i] += adjoint * a.value[i];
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

    private static double less(double a, double b, double k, double c) {
        return a * b * (1 - k * c);
    }

    /** Returns the adjoint of k, with its sign turned. */
    private static double reverseLess(int i, double adjoint, Row a, Row b, double k, Row c) {
        double aValue = a.value[i];
        double bValue = b.value[i];
        double cValue = c.value[i];
        double byProduct = adjoint * (1 - k * cValue);
        double byLoss = adjoint * aValue * bValue;
        a.adjoint[i] += byProduct * bValue;
        b.adjoint[i] += byProduct * aValue;
        c.adjoint[i] -= byLoss * k;
        return byLoss * cValue;
    }

    @Override
    public void less(double[] a, double[] b, double k, double[] c, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] = less(a[i], b[i], k, c[i]);
        }
    }

    @Override
    public void less(double[] a, double b, double k, double[] c, double[] out) {
        for (int i = 0; i < AGES; i++) {
            out[i] = less(a[i], b, k, c[i]);
        }
    }

    @Override
    public double reverseLess(Row a, Row b, double k, Row c, Row out) {
        double byK = 0;
        for (int i = 0; i < AGES; i++) {
            byK -= reverseLess(i, out.adjoint[i], a, b, k, c);
            out.adjoint[i] = 0;
        }
        return byK;
    }

    @Override
    public double sumLess(double[] a, double[] b, double k, double[] c) {
        double sum = 0;
        for (int i = AGES - 1; i >= 0; i--) {
            sum += less(a[i], b[i], k, c[i]);
        }
        return sum;
    }

    @Override
    public double reverseSumLess(double adjoint, Row a, Row b, double k, Row c) {
        double byK = 0;
        for (int i = 0; i < AGES; i++) {
            byK -= reverseLess(i, adjoint, a, b, k, c);
        }
        return byK;
    }

    @Override
    public void moveUpLess(double[] a, double[] b, double k, double[] c, double[] older) {
        int last = AGES - 1;
        older[last] = less(a[last - 1], b[last - 1], k, c[last - 1]) + less(a[last], b[last], k, c[last]);
        for (int i = last - 2; i >= 0; i--) {
            older[i + 1] = less(a[i], b[i], k, c[i]);
        }
    }

    @Override
    public double reverseMoveUpLess(Row a, Row b, double k, Row c, Row older) {
        double[] adjoint = older.adjoint;
        double byK = -reverseLess(AGES - 1, adjoint[AGES - 1], a, b, k, c);
        for (int i = AGES - 2; i >= 0; i--) {
            byK -= reverseLess(i, adjoint[i + 1], a, b, k, c);
            adjoint[i + 1] = 0;
        }
        adjoint[0] = 0;
        return byK;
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
        double byK = 0;
        for (int i = 0; i < AGES; i++) {
            double adjoint = cellAdjoints[offset + cellOf[i]] + shared;
            double byA = adjoint * b.value[i];
            double byB = adjoint * a.value[i];
            byK += byA * a.value[i];
            a.adjoint[i] += k * byA;
            b.adjoint[i] += k * byB;
        }
        return byK;
    }
}
