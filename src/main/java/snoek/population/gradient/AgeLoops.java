package snoek.population.gradient;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;

/**
 * Arithmetic over all of a stock's ages.
 *
 * <p>A loop over a dozen ages costs more to set up than to run. So {@link UnrolledLoops} is loaded once for each number
 * of ages, with that number as a constant, and the JIT compiler turns each loop into straight code.
 */
public abstract class AgeLoops {
    private static final Map<Integer, AgeLoops> BY_AGES = new HashMap<>();

    AgeLoops() {}

    public static synchronized AgeLoops of(int ages) {
        return BY_AGES.computeIfAbsent(ages, AgeLoops::load);
    }

    private static AgeLoops load(int ages) {
        try (InputStream template = requireNonNull(AgeLoops.class.getResourceAsStream("UnrolledLoops.class"))) {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(template.readAllBytes(), ages, true)
                    .lookupClass()
                    .asSubclass(AgeLoops.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("can't load the loops for " + ages + " ages", e);
        }
    }

    public abstract double dot(double[] a, double[] b);

    public abstract double dot(double[] a, double[] b, double[] c);

    /** out = k a. */
    public abstract void scale(double k, double[] a, double[] out);

    /** The adjoint of {@link #scale}, for a; returns that of k. */
    public abstract double reverseScale(double[] adjoint, double k, Row a);

    /** out = a b. */
    public abstract void multiply(double[] a, double[] b, double[] out);

    /** out += a b. */
    public abstract void addProduct(double[] a, double[] b, double[] out);

    /** out = j a + k b. */
    public abstract void combine(double j, double[] a, double k, double[] b, double[] out);

    /** The adjoint of {@link #combine}, for a and b. It leaves that of {@code out} at zero. */
    public abstract void reverseCombine(double j, Row a, double k, Row b, Row out);

    /** out += k a. */
    public abstract void addScaled(double k, double[] a, double[] out);

    /** out += j a, and then k b. */
    public abstract void addScaled(double j, double[] a, double k, double[] b, double[] out);

    /** out += k (a b). */
    public abstract void addProduct(double k, double[] a, double[] b, double[] out);

    /** The adjoint of {@code dot(a, b)}. */
    public abstract void reverseDot(double adjoint, Row a, Row b);

    /** The adjoint of {@code dot(a, b, c)}, for a and b. */
    public abstract void reverseDot(double adjoint, Row a, Row b, double[] c);

    public abstract void clear(double[] a);

    /** out = a b (1 - k c). */
    public abstract void less(double[] a, double[] b, double k, double[] c, double[] out);

    /** The same with one b for all. */
    public abstract void less(double[] a, double b, double k, double[] c, double[] out);

    /** The adjoint of {@link #less}; returns that of k, and leaves that of {@code out} at zero. */
    public abstract double reverseLess(Row a, Row b, double k, Row c, Row out);

    /** The sum of {@link #less}. */
    public abstract double sumLess(double[] a, double[] b, double k, double[] c);

    /** The adjoint of {@link #sumLess}; returns that of k. */
    public abstract double reverseSumLess(double adjoint, Row a, Row b, double k, Row c);

    /** {@link #less} and then {@link #moveUp}, in one pass. */
    public abstract void moveUpLess(double[] a, double[] b, double k, double[] c, double[] older);

    /** The adjoint of {@link #moveUpLess}; returns that of k, and leaves that of {@code older} at zero. */
    public abstract double reverseMoveUpLess(Row a, Row b, double k, Row c, Row older);

    /** Moves each entry up one age, the last staying where it is. The first of {@code older} is left alone. */
    public abstract void moveUp(double[] younger, double[] older);

    /** The adjoint of {@link #moveUp}. It leaves {@code older} at zero. */
    public abstract void moveDown(double[] older, double[] younger);

    /** cells[offset + cellOf] += k a b; returns the sum of what was added. */
    public abstract double pool(double k, double[] a, double[] b, int[] cellOf, double[] cells, int offset);

    /** The adjoint of {@link #pool}, for a and b; returns that of k. */
    public abstract double reversePool(
            double k, Row a, Row b, int[] cellOf, double[] cellAdjoints, int offset, double shared);
}
