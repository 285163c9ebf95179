package org.rubric.toolkit.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work on several threads. Each piece returns a task, and the tasks run on the caller's thread in the order given. */
public final class OrderedWork implements AutoCloseable {
    /** How many tasks may wait for each thread: enough to keep it busy, and few enough to hold in memory. */
    private static final int MOST_AHEAD = 16;

    private static final int FEWEST_AHEAD = 2;

    /** More results than this, waiting for each thread, would outlive their part of the heap, and cost much to collect. */
    private static final int RESULTS_AHEAD = 2_000;

    private final int threads;
    private final @Nullable ExecutorService pool;
    private final Deque<CompletableFuture<Runnable>> pending = new ArrayDeque<>();
    private int ahead = MOST_AHEAD;
    private double usualResults;

    /** With no threads, the caller's thread does the work at once. */
    public OrderedWork(int threads) {
        this.threads = threads;
        this.pool = threads == 0
                ? null
                : Executors.newFixedThreadPool(threads, task -> {
                    Thread thread = new Thread(task, "rubric-worker");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    public void submit(Supplier<Runnable> work) {
        if (pool == null) {
            work.get().run();
        } else {
            enqueue(CompletableFuture.supplyAsync(work, pool));
        }
    }

    /** A task may call this to say how many results it held. Where tasks hold many, fewer of them wait. */
    void noteResults(int count) {
        usualResults += (count - usualResults) / MOST_AHEAD;
        ahead = (int) Math.max(FEWEST_AHEAD, Math.min(MOST_AHEAD, RESULTS_AHEAD / (usualResults + 1)));
    }

    /** Queues a task that needs no work beforehand. */
    void add(Runnable task) {
        enqueue(CompletableFuture.completedFuture(task));
    }

    private void enqueue(CompletableFuture<Runnable> task) {
        pending.addLast(task);
        if (pending.size() > threads * ahead) {
            int left = threads * ahead / 2;
            awaitAllBut(left);
            runUntil(left);
        }
    }

    /** Sleeps once for many tasks, because waking this thread for each would take time from the workers. */
    private void awaitAllBut(int left) {
        pending.stream()
                .skip(pending.size() - left - 1L)
                .findFirst()
                .orElseThrow()
                .handle((task, failure) -> true)
                .join();
    }

    /** Waits for all the work. A failure on a worker is thrown as the cause of a {@link CompletionException}. */
    public void finish() {
        runUntil(0);
    }

    private void runUntil(int left) {
        while (pending.size() > left) {
            pending.removeFirst().join().run();
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
