package snoek.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs numbered pieces of work on threads, and hands over their results in order, so that threads change no result. */
public final class Parallel {
    /** How many results each thread may be ahead of the one that is awaited. This bounds the memory. */
    private static final int AHEAD = 4;

    private Parallel() {}

    /** Each thread gets a worker of its own, which may keep working space. Results are taken on the calling thread. */
    public static <T> void inOrder(int threads, int count, Supplier<IntFunction<T>> workers, Consumer<T> results) {
        if (threads == 1 || count <= 1) {
            IntFunction<T> worker = workers.get();
            for (int i = 0; i < count; i++) {
                results.accept(worker.apply(i));
            }
            return;
        }
        ThreadLocal<IntFunction<T>> worker = ThreadLocal.withInitial(workers);
        AtomicInteger started = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "snoek-worker-" + started.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        });
        try {
            Deque<Future<T>> pending = new ArrayDeque<>();
            for (int next = 0; next < count || !pending.isEmpty(); ) {
                if (next < count && pending.size() < AHEAD * threads) {
                    int piece = next++;
                    pending.add(pool.submit(() -> worker.get().apply(piece)));
                } else {
                    results.accept(await(pending.remove()));
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    public static <T> List<T> map(int threads, int count, IntFunction<T> work) {
        List<T> results = new ArrayList<>(count);
        inOrder(threads, count, () -> work, results::add);
        return results;
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }
}
