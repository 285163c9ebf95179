package org.rubric.toolkit.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rubric.read.UnreadableFileException;

/** Picks the files of answers, submissions or events among those given. Each is a table or JSON. */
public final class RecordFiles {
    private RecordFiles() {}

    /**
     * Opens a reader for each such file, in the order given. The other files of a folder are passed over with a note.
     *
     * @param what what the files must hold, such as {@code answers}
     * @param ofTable throws {@link UnrelatedTableException} for a table that holds something else
     */
    public static <R> Map<DataFile, R> open(
            List<DataFile> given,
            String what,
            Function<DataFile, R> ofJson,
            Function<DataFile, R> ofTable,
            InputListener listener) {
        Map<DataFile, R> readers = new LinkedHashMap<>();
        List<DataFile> others = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (DataFile file : DataFile.withZipsOpened(given, listener)) {
            FileType type = file.type();
            // In a folder, a .json file is more likely to be a survey than data.
            if (type == FileType.JSON_LINES || (type == FileType.JSON && file.named())) {
                readers.put(file, ofJson.apply(file));
            } else if (type == FileType.TABLE && (file.named() || file.size() > 0)) {
                try {
                    readers.put(file, ofTable.apply(file));
                } catch (UnrelatedTableException e) {
                    if (file.named()) {
                        throw new UnreadableFileException(String.valueOf(e.getMessage()));
                    }
                    refusals.add(String.valueOf(e.getMessage()));
                    others.add(file);
                }
            } else if (file.named()) {
                throw new UnreadableFileException(file.path() + " is neither a table of " + what
                        + " (such as .csv or .xlsx) nor JSON (.jsonl or .json)");
            } else {
                others.add(file);
            }
        }
        if (readers.isEmpty()) {
            throw new UnreadableFileException("there is no data to run on: no table or .jsonl file of " + what
                    + " was found" + (refusals.isEmpty() ? "" : "\n" + refusals.get(0)));
        }
        DataFile.notePassedOver(others, "no " + what, listener);
        return readers;
    }
}
