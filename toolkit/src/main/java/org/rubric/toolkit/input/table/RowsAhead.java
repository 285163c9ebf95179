package org.rubric.toolkit.input.table;

import java.util.ArrayList;
import java.util.Collections;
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

    private final Rows rows;
    private final ExecutorService parser = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "rubric-parser");
        thread.setDaemon(true);
        return thread;
    });
    private Iterator<Row> ready = Collections.emptyIterator();
    private @Nullable UnreadableFileException failure;
    private @Nullable CompletableFuture<Batch> coming;

    /** Some rows, and the fault that came after them. */
    private record Batch(
            List<Row> rows, boolean isLast, @Nullable UnreadableFileException failure) {}

    RowsAhead(Rows rows) {
        this.rows = rows;
        this.coming = CompletableFuture.supplyAsync(this::parse, parser);
    }

    private Batch parse() {
        List<Row> parsed = new ArrayList<>();
        try {
            for (int cells = 0; cells < CELLS_A_BATCH; ) {
                Row row = rows.next();
                if (row == null) {
                    return new Batch(parsed, true, null);
                }
                parsed.add(row);
                cells += row.cells().size();
            }
            return new Batch(parsed, false, null);
        } catch (UnreadableFileException e) {
            return new Batch(parsed, true, e);
        }
    }

    @Override
    public @Nullable Row next() {
        while (!ready.hasNext() && coming != null) {
            Batch batch = coming.join();
            coming = batch.isLast ? null : CompletableFuture.supplyAsync(this::parse, parser);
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
        parser.shutdown();
        rows.close();
    }
}
