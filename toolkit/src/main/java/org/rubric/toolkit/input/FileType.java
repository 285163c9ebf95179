package org.rubric.toolkit.input;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a file holds, going by the end of its name. For data, {@link DataFile#type} also looks at the content. */
public enum FileType {
    YAML(".yaml", ".yml"),
    FORMULA(".formula"),
    SIGNAL(".signal"),
    CONDITION(".condition"),
    TABLE(".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".xpt", ".xport", ".sas7bdat"),
    ZIP(".zip"),
    ODM(".xml", ".odm"),
    JSON(".json"),
    JSON_LINES(".jsonl", ".ndjson"),
    OTHER;

    private final Pattern endings;

    FileType(String... endings) {
        this.endings = Pattern.compile(
                Stream.of(endings).map(Pattern::quote).collect(Collectors.joining("|", "(?is).*(", ")")));
    }

    public static FileType of(Path file) {
        return Stream.of(values())
                .filter(type -> type.endings.matcher(file.toString()).matches())
                .findFirst()
                .orElse(OTHER);
    }
}
