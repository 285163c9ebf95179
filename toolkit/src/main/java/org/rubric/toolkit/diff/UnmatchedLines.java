package org.rubric.toolkit.diff;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Counts the lines that one version has produced more often than the other. A line is forgotten once both have given it. */
final class UnmatchedLines {
    private final Map<String, Integer> surplusOfNew = new LinkedHashMap<>();

    void addOld(String line) {
        add(line, -1);
    }

    void addNew(String line) {
        add(line, 1);
    }

    private void add(String line, int count) {
        surplusOfNew.merge(line, count, (held, more) -> held + more == 0 ? null : held + more);
    }

    Stream<String> onlyOld() {
        return surplus(-1);
    }

    Stream<String> onlyNew() {
        return surplus(1);
    }

    private Stream<String> surplus(int sign) {
        return surplusOfNew.entrySet().stream()
                .map(line -> Collections.nCopies(Math.max(0, sign * line.getValue()), line.getKey()))
                .flatMap(List::stream);
    }
}
