package snoek.study.spark;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * The few calls that snoek makes of Spark's Java API. They are made by name, so that building snoek needs none of
 * Spark's 220 MB and yet every jar runs on it.
 */
final class SparkCalls implements AutoCloseable {
    private static final String CONTEXT = "org.apache.spark.api.java.JavaSparkContext";
    private static final String FUNCTION = "org.apache.spark.api.java.function.Function";
    private static final List<Class<?>> NOTHING = List.of();

    private final Object context;
    private final Object broadcast;

    static boolean present() {
        return SparkCalls.class.getClassLoader().getResource(CONTEXT.replace('.', '/') + ".class") != null;
    }

    /** Starts an application, and sends the shipment to its executors. Spark's own settings win over the defaults. */
    SparkCalls(String master, Map<String, String> defaults, List<Path> jars, Shipment shipment) {
        try {
            Object conf = type("org.apache.spark.SparkConf").getConstructor().newInstance();
            call(conf, "setMaster", List.of(String.class), master);
            defaults.forEach(
                    (key, value) -> call(conf, "setIfMissing", List.of(String.class, String.class), key, value));
            context = type(CONTEXT).getConstructor(conf.getClass()).newInstance(conf);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
        jars.forEach(jar ->
                call(context, "addJar", List.of(String.class), jar.toUri().toString()));
        broadcast = requireNonNull(call(context, "broadcast", List.of(Object.class), shipment));
    }

    /** How many tasks the executors that have joined so far can run at once. */
    int cores() {
        return (Integer) requireNonNull(call(context, "defaultParallelism", NOTHING));
    }

    /** {@code parallelize(errands, one each).map(shipment::run).collectAsync()}. */
    @SuppressWarnings("unchecked") // The function gives a byte[] for each errand.
    Future<List<byte[]>> submit(List<Errand> errands) {
        Class<?> function = type(FUNCTION);
        Object each = Proxy.newProxyInstance(
                SparkCalls.class.getClassLoader(), new Class<?>[] {function}, new Task(broadcast));
        Object spread = requireNonNull(
                call(context, "parallelize", List.of(List.class, int.class), new ArrayList<>(errands), errands.size()));
        Object mapped = requireNonNull(call(spread, "map", List.of(function), each));
        return (Future<List<byte[]>>) requireNonNull(call(mapped, "collectAsync", NOTHING));
    }

    /** Spark's {@code Function}, as an executor calls it. */
    private record Task(Object broadcast) implements InvocationHandler, Serializable {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(this, arguments);
            }
            return ((Shipment) requireNonNull(call(broadcast, "value", NOTHING))).run((Errand) arguments[0]);
        }
    }

    private static Class<?> type(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw failure(e);
        }
    }

    private static @Nullable Object call(Object target, String method, List<Class<?>> types, Object... arguments) {
        try {
            return target.getClass()
                    .getMethod(method, types.toArray(Class<?>[]::new))
                    .invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private static SparkFailure failure(ReflectiveOperationException e) {
        return new SparkFailure(e instanceof InvocationTargetException ? requireNonNull(e.getCause()) : e);
    }

    @Override
    public void close() {
        call(context, "stop", NOTHING);
    }
}
