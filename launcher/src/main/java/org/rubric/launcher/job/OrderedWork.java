package org.rubric.launcher.job;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Does work on every core, and hands on the results on the caller's thread, in the order in which it was given. */
final class OrderedWork<T> implements AutoCloseable {
    /** How many results may wait for each thread: enough to keep it busy, and few enough to hold in memory. */
    private static final int AHEAD = 16;

    private final int threads;
    private final ExecutorService pool;
    private final Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
    private final Consumer<T> receiver;

    OrderedWork(int threads, Consumer<T> receiver) {
        this.threads = threads;
        this.receiver = receiver;
        this.pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "rubric-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    void submit(Supplier<T> work) {
        enqueue(CompletableFuture.supplyAsync(work, pool));
    }

    /** Puts a result that needs no work in its turn. */
    void add(T result) {
        enqueue(CompletableFuture.completedFuture(result));
    }

    private void enqueue(CompletableFuture<T> result) {
        pending.addLast(result);
        handOn(threads * AHEAD);
    }

    /** Waits for all the work. A failure in any of it is thrown as the cause of a {@link CompletionException}. */
    void finish() {
        handOn(0);
    }

    private void handOn(int left) {
        while (pending.size() > left) {
            receiver.accept(pending.removeFirst().join());
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
