package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;

/** An Excel workbook, read as rows of text. Whatever keeps it from being read is an {@link UnreadableFileException}. */
public final class WorkbookFile implements AutoCloseable {
    private static final int MOST_GIGABYTES = 4;
    private static final String ZIP = "PK\3\4";

    /** The container of .xls files, and of every workbook that has a password. */
    private static final String COMPOUND = "\320\317\021\340";

    private static final String ENCRYPTED =
            new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
    private static final int BLOCK = 1 << 16;

    private final Path path;
    private final ReadableWorkbook workbook;
    private final SheetCells cells;

    private WorkbookFile(Path path, ReadableWorkbook workbook, boolean uncalculated) {
        this.path = path;
        this.workbook = workbook;
        this.cells = new SheetCells(workbook.isDate1904(), uncalculated);
    }

    /** Whether a file begins as a workbook does, or has a name that only a workbook may have. */
    static boolean isWorkbook(Path file) {
        return Files.isRegularFile(file)
                && (List.of(ZIP, COMPOUND).contains(signature(file))
                        || file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx"));
    }

    public static WorkbookFile open(Path file) {
        String signature = signature(file);
        try {
            if (signature.equals(COMPOUND)) {
                throw new UnreadableFileException(file
                        + (isEncrypted(file)
                                ? " is protected by a password; save a copy without one"
                                : " is in Excel's old .xls format; save it as .xlsx or CSV"));
            } else if (!signature.equals(ZIP)) {
                throw new UnreadableFileException(file
                        + (signature.isEmpty()
                                ? " is empty"
                                : " is not an Excel workbook; if it is text, give it a name that ends in .csv"));
            }
            return read(file);
        } catch (UnreadableFileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(file, "");
        }
    }

    private static WorkbookFile read(Path file) throws IOException {
        ReadingOptions withFormats = new ReadingOptions(true, true);
        if (!file.getFileSystem().equals(FileSystems.getDefault())) {
            try (InputStream bytes = Files.newInputStream(file)) {
                return new WorkbookFile(file, new ReadableWorkbook(bytes, withFormats), false);
            }
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > (double) ((long) MOST_GIGABYTES << 30)) {
                throw new UnreadableFileException(
                        file + " unpacks to more than " + MOST_GIGABYTES + " GB; save its table as CSV");
            } else if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw new UnreadableFileException(file + " is not an .xlsx workbook; save it as .xlsx or CSV");
            }
            boolean uncalculated = isUncalculated(zip);
            return new WorkbookFile(file, new ReadableWorkbook(file.toFile(), withFormats), uncalculated);
        }
    }

    /** A program that writes formulas without their results asks Excel to work them out, and Excel then drops the request. */
    private static boolean isUncalculated(ZipFile zip) throws IOException {
        ZipEntry settings = zip.getEntry("xl/workbook.xml");
        return settings != null
                && new String(zip.getInputStream(settings).readNBytes(BLOCK), UTF_8).contains("fullCalcOnLoad=\"1\"");
    }

    private static String signature(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return new String(bytes.readNBytes(ZIP.length()), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** The names in a compound file's directory are aligned, so none lies across two blocks. */
    private static boolean isEncrypted(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            for (byte[] block = bytes.readNBytes(BLOCK); block.length > 0; block = bytes.readNBytes(BLOCK)) {
                if (new String(block, StandardCharsets.ISO_8859_1).contains(ENCRYPTED)) {
                    return true;
                }
            }
            return false;
        }
    }

    private static UnreadableFileException damaged(Path file, String where) {
        return new UnreadableFileException(
                file + " is damaged or cut short" + where + "; export it again, or let Excel repair it");
    }

    public List<String> visibleSheets() {
        return workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
    }

    /** Gives a sheet's rows one at a time, then null. A row ends at its last cell, and an empty one may be left out. */
    public Supplier<@Nullable Row> rows(String sheet) {
        try {
            Iterator<Row> rows = workbook.findSheet(sheet)
                    .orElseThrow()
                    .openStream()
                    .map(cells::row)
                    .iterator();
            return () -> next(rows, sheet);
        } catch (IOException | RuntimeException e) {
            throw damaged(path, "");
        }
    }

    private @Nullable Row next(Iterator<Row> rows, String sheet) {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (RuntimeException e) {
            throw damaged(path, " in the sheet " + sheet);
        }
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hidden sheets too, for one that is asked for by its name. */
    public List<String> sheets() {
        return workbook.getSheets().map(Sheet::getName).toList();
    }
}
