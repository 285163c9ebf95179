package org.rubric.toolkit.input.odm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.text.Display;

/** Puts ODM files in the order in which their changes were made, whatever their names are. */
final class FileOrder {
    private FileOrder() {}

    /** Each file comes after the one that its {@code PriorFileOID} names. Otherwise, files of changes go by their times. */
    static List<FileOutline> of(List<FileOutline> files) {
        List<FileOutline> waiting = new ArrayList<>(files);
        if (files.stream().anyMatch(FileOutline::isTransactional)
                && files.stream().allMatch(file -> file.time() != null)) {
            waiting.sort(Comparator.comparing((FileOutline file) -> requireNonNull(file.time()))
                    .thenComparing(FileOutline::isTransactional));
        }
        Map<String, Integer> waitingByOid = new HashMap<>();
        files.forEach(file -> waitingByOid.merge(file.oid(), 1, Integer::sum));
        List<FileOutline> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            FileOutline next = waiting.stream()
                    .filter(file -> !followsAnother(file) || waitingByOid.getOrDefault(file.priorOid(), 0) == 0)
                    .findFirst()
                    .orElseThrow(() -> circle(waiting));
            waiting.remove(next);
            waitingByOid.merge(next.oid(), -1, Integer::sum);
            ordered.add(next);
        }
        return ordered;
    }

    static boolean followsAnother(FileOutline file) {
        return !file.priorOid().isEmpty() && !file.priorOid().equals(file.oid());
    }

    private static UnreadableFileException circle(List<FileOutline> files) {
        return new UnreadableFileException(
                "these files cannot be put in order, because their PriorFileOIDs go in a circle: "
                        + Display.some(
                                files.stream().map(file -> file.file().name()).toList())
                        + "\nRemove the PriorFileOID of the file that comes first.");
    }
}
