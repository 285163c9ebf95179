package org.rubric.toolkit.input.table;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.UnreadFormat;

/** Chooses the reader for a table. It goes by what the file holds, because exports often have a name that says otherwise. */
final class TableFormats {
    /** The bytes that follow twelve zeros at the start of a .sas7bdat file. */
    private static final String SAS_DATASET = "\302\352\201\140\263\024\021\317";

    private static final Pattern MARKUP =
            Pattern.compile("(?is)\\W*<(?:\\?xml|!doctype|html|table|meta|head).*|MIME-Version:.*");

    private TableFormats() {}

    static Grid open(DataFile file, Predicate<String> isKnown) {
        String start = file.start();
        String name = file.name().toLowerCase(Locale.ROOT);
        UnreadFormat unread =
                Optional.ofNullable(UnreadFormat.ofName(name)).orElseGet(() -> UnreadFormat.ofContent(start));
        if (unread != null) {
            throw unread.refusal(file.path());
        } else if (WorkbookFile.isWorkbook(start)) {
            return new SheetGrid(file, isKnown);
        } else if (SasTransportGrid.isTransport(start)) {
            return new SasTransportGrid(file);
        } else if (start.startsWith(SAS_DATASET, 12)) {
            return new Sas7bdatGrid(file);
        } else if (DataFile.isDatasetJson(start)) {
            return new DatasetJsonGrid(file);
        }
        String misnamed = misnamed(name, start);
        if (misnamed != null) {
            throw new UnreadableFileException(file.path() + misnamed);
        }
        return new TextGrid(file, isKnown);
    }

    /** Says why a file in none of the other formats is not delimited text either; null if it may be. */
    private static @Nullable String misnamed(String name, String start) {
        if (start.isEmpty()) {
            return null;
        }
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "xlsx" -> WorkbookFile.NOT_A_WORKBOOK;
            case "xpt", "xport" -> " is not a SAS transport file, or is damaged at its start; export it again";
            case "sas7bdat" -> " is not a SAS dataset, or is damaged at its start; export it again";
            case "json", "ndjson" -> " is not CDISC Dataset-JSON, so it cannot be read as a table";
            case "xls" ->
                MARKUP.matcher(start).matches()
                        ? " is a web page or XML under a workbook's name; open it in Excel, and save it as .xlsx or CSV"
                        : null;
            default -> null;
        };
    }
}
