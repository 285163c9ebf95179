package org.rubric.toolkit.input;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;

/** Formats of data that Rubric recognizes and does not read, so that an error can name them. */
public enum UnreadFormat {
    SPSS("an SPSS file", "export it as CSV or .xlsx", "sav|zsav|por", "\\$FL[23]@"),
    STATA("a Stata file", "export it as CSV or .xlsx", "dta", "<stata_dta>"),
    SAS_CPORT(
            "a SAS CPORT file",
            "export it from SAS as CSV, or with the XPORT engine",
            "cpt|stc",
            "\\*\\*COMPRESSED\\*\\*|LIB CONTROL"),
    SAS_CATALOG("a SAS catalog of formats", "give the .sas7bdat file that holds the data", "sas7bcat", null),
    PARQUET("a Parquet file", "export it as CSV", "parquet", "PAR1\\x15"),
    ARROW("an Arrow or Feather file", "export it as CSV", "arrow|feather", "ARROW1\\x00"),
    R_DATA("an R data file", "export it as CSV", "rds|rda|rdata", "RD[AX][23]\\n"),
    DATABASE("a database", "export its tables as CSV", "mdb|accdb|sqlite", "SQLite format 3\\x00"),
    OPEN_DOCUMENT(
            "an OpenDocument spreadsheet", "save it as .xlsx or CSV", "ods", "PK.{28}mimetypeapplication/vnd.oasis"),
    BINARY_WORKBOOK("a binary Excel workbook", "save it as .xlsx or CSV", "xlsb", null),
    NUMBERS("an Apple Numbers spreadsheet", "export it as .xlsx or CSV", "numbers", null),
    COMPRESSED_DATASET_JSON("compressed Dataset-JSON", "unpack it to .ndjson", "dsjc", null),
    COMPRESSED(
            "a compressed file other than a zip",
            "unpack it first",
            "gz|tgz|bz2|xz|7z|rar",
            "\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A"),
    PDF("a PDF document", "export the data as CSV or .xlsx", null, "%PDF-");

    private final String description;
    private final String advice;
    private final @Nullable String endings;
    private final @Nullable String signature;

    UnreadFormat(String description, String advice, @Nullable String endings, @Nullable String signature) {
        this.description = description;
        this.advice = advice;
        this.endings = endings;
        this.signature = signature;
    }

    /** The format that a file's name shows, or null. */
    public static @Nullable UnreadFormat ofName(String name) {
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return name.contains(".") ? find(format -> format.endings != null && ending.matches(format.endings)) : null;
    }

    /** The format that a file's first bytes show, or null. Each character of {@code start} is one byte. */
    public static @Nullable UnreadFormat ofContent(String start) {
        return find(format -> format.signature != null
                && Pattern.compile(format.signature, Pattern.DOTALL)
                        .matcher(start)
                        .lookingAt());
    }

    private static @Nullable UnreadFormat find(Predicate<UnreadFormat> matches) {
        return Stream.of(values()).filter(matches).findFirst().orElse(null);
    }

    /** As {@code an SPSS file, which Rubric does not read}. */
    public String description() {
        return description + ", which Rubric does not read";
    }

    public UnreadableFileException refusal(Path file) {
        return new UnreadableFileException(file + " is " + description() + "; " + advice);
    }
}
