package org.rubric.toolkit.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;

/** Parses the next rows on another thread while the caller uses those before them. Most of a study is often in one table, so reading tables side by side would leave a core idle. */
final class RowsAhead implements Rows {
    /** Enough to repay the hand-over, and few enough to stay in a processor's cache. */
    private static final int CELLS_A_BATCH = 24_000;

    /** With only one, the parser would wait after each batch to be asked for the next. */
    private static final int BATCHES_AHEAD = 4;

    private final Rows rows;
    private final ExecutorService parser = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "rubric-parser");
        thread.setDaemon(true);
        return thread;
    });
    private Iterator<Row> ready = Collections.emptyIterator();
    private @Nullable UnreadableFileException failure;
    private final Deque<CompletableFuture<Batch>> coming = new ArrayDeque<>();

    /** Only the parser's thread uses it. */
    private boolean isParsed;

    /** Some rows, and the fault that came after them. A batch with no rows and no fault is past the end. */
    private record Batch(List<Row> rows, @Nullable UnreadableFileException failure) {}

    RowsAhead(Rows rows) {
        this.rows = rows;
        for (int i = 0; i < BATCHES_AHEAD; i++) {
            askForBatch();
        }
    }

    private void askForBatch() {
        coming.addLast(CompletableFuture.supplyAsync(this::parse, parser));
    }

    private Batch parse() {
        List<Row> parsed = new ArrayList<>();
        try {
            for (int cells = 0; cells < CELLS_A_BATCH && !isParsed; ) {
                Row row = rows.next();
                if (row == null) {
                    isParsed = true;
                } else {
                    parsed.add(row);
                    cells += row.cells().size();
                }
            }
            return new Batch(parsed, null);
        } catch (UnreadableFileException e) {
            isParsed = true;
            return new Batch(parsed, e);
        }
    }

    @Override
    public @Nullable Row next() {
        if (!ready.hasNext() && failure == null) {
            askForBatch();
            Batch batch = coming.removeFirst().join();
            ready = batch.rows.iterator();
            failure = batch.failure;
        }
        if (ready.hasNext()) {
            return ready.next();
        } else if (failure != null) {
            throw failure;
        }
        return null;
    }

    @Override
    public void close() {
        parser.shutdownNow();
        rows.close();
    }
}
