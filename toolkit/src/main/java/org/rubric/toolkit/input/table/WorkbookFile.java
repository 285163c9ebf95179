package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;

/** An Excel workbook, read as rows of text. Whatever keeps it from being read is an {@link UnreadableFileException}. */
public final class WorkbookFile implements AutoCloseable {
    static final String NOT_A_WORKBOOK = " is not an Excel workbook; if it is text, give it a name that ends in .csv";

    private static final String ZIP = "PK\3\4";

    /** The container of .xls files, and of every workbook that has a password. */
    private static final String COMPOUND = "\320\317\021\340";

    private static final String ENCRYPTED =
            new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), ISO_8859_1);
    private static final int BLOCK = 1 << 16;

    private final Path path;
    private final WorkbookParts parts;
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private CellFormats formats = new CellFormats(false);

    /** A program that writes formulas without their results asks Excel to work them out, and Excel then drops the request. */
    private boolean isUncalculated;

    private record Sheet(String part, boolean isVisible) {}

    /** A step in reading the workbook. */
    private interface Reading<T> {
        T read() throws IOException, XMLStreamException;
    }

    private WorkbookFile(Path path, WorkbookParts parts) {
        this.path = path;
        this.parts = parts;
    }

    /** Takes a file's first bytes, a character for each. */
    static boolean isWorkbook(String start) {
        return start.startsWith(ZIP) || start.startsWith(COMPOUND);
    }

    public static WorkbookFile open(Path file) {
        return open(new DataFile(file, true));
    }

    static WorkbookFile open(DataFile file) {
        requireZip(file);
        WorkbookFile workbook = new WorkbookFile(file.path(), attempt(file.path(), "", () -> new WorkbookParts(file)));
        try {
            return attempt(file.path(), "", workbook::readContents);
        } catch (UnreadableFileException e) {
            workbook.close();
            throw e;
        }
    }

    private static void requireZip(DataFile file) {
        try (InputStream bytes = file.bytes().open()) {
            byte[] block = bytes.readNBytes(BLOCK);
            String start = new String(block, ISO_8859_1);
            if (start.startsWith(COMPOUND)) {
                throw new UnreadableFileException(file.path()
                        + (isEncrypted(block, bytes)
                                ? " is protected by a password; save a copy without one"
                                : " is in Excel's old .xls format; save it as .xlsx or CSV"));
            } else if (!start.startsWith(ZIP)) {
                throw new UnreadableFileException(file.path() + (start.isEmpty() ? " is empty" : NOT_A_WORKBOOK));
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file.path(), e);
        }
    }

    /** The names in a compound file's directory are aligned, so none lies across two blocks. */
    private static boolean isEncrypted(byte[] first, InputStream rest) throws IOException {
        for (byte[] block = first; block.length > 0; block = rest.readNBytes(BLOCK)) {
            if (new String(block, ISO_8859_1).contains(ENCRYPTED)) {
                return true;
            }
        }
        return false;
    }

    private WorkbookFile readContents() throws IOException, XMLStreamException {
        String main = requireNonNullElse(target(parts.links(""), "officeDocument"), "xl/workbook.xml");
        if (!parts.has(main) || !main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
            throw new UnreadableFileException(path + " is not an .xlsx workbook; save it as .xlsx or CSV");
        }
        Map<String, WorkbookParts.Link> links = parts.links(main);
        readSheets(main, links);
        String styles = target(links, "styles");
        if (styles != null) {
            try (XmlPart xml = parts.xml(styles)) {
                formats.readStyles(xml);
            }
        }
        String shared = target(links, "sharedStrings");
        if (shared != null) {
            try (XmlPart xml = parts.xml(shared)) {
                while (xml.nextElement()) {
                    if (xml.is("si")) {
                        strings.add(xml.richText());
                    }
                }
            }
        }
        return this;
    }

    /** The part of a type, or null. Some programs link to styles or texts that they do not write. */
    private @Nullable String target(Map<String, WorkbookParts.Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type) && parts.has(link.target()))
                .map(WorkbookParts.Link::target)
                .findFirst()
                .orElse(null);
    }

    private void readSheets(String main, Map<String, WorkbookParts.Link> links) throws IOException, XMLStreamException {
        try (XmlPart xml = parts.xml(main)) {
            while (xml.nextElement()) {
                if (xml.is("sheet")) {
                    WorkbookParts.Link link = links.get(xml.attribute("id"));
                    sheets.put(
                            XmlPart.unescaped(xml.attribute("name")),
                            new Sheet(
                                    link == null ? "" : link.target(),
                                    !xml.attribute("state").matches("hidden|veryHidden")));
                } else if (xml.is("workbookPr") && xml.flag("date1904")) {
                    formats = new CellFormats(true);
                } else if (xml.is("calcPr")) {
                    isUncalculated = xml.flag("fullCalcOnLoad");
                }
            }
        }
    }

    private static <T> T attempt(Path file, String where, Reading<T> reading) {
        try {
            return reading.read();
        } catch (UnreadableFileException e) {
            throw e;
        } catch (InvalidValueException tooLarge) {
            throw new UnreadableFileException(file + where + ": " + tooLarge.getMessage());
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new UnreadableFileException(
                    file + " is damaged or cut short" + where + "; export it again, or let Excel repair it");
        }
    }

    /** Hidden sheets too, for one that is asked for by its name. */
    public List<String> sheets() {
        return List.copyOf(sheets.keySet());
    }

    public List<String> visibleSheets() {
        return sheets.keySet().stream().filter(name -> sheet(name).isVisible).toList();
    }

    private Sheet sheet(String name) {
        return requireNonNull(sheets.get(name));
    }

    /** Gives a sheet's rows one at a time, then null. A row ends at its last cell, and an empty one may be left out. */
    public Supplier<@Nullable Row> rows(String sheet) {
        String where = " in the sheet " + sheet;
        SheetRows rows = attempt(
                path, where, () -> new SheetRows(parts.xml(sheet(sheet).part), strings, formats, isUncalculated));
        return () ->
                attempt(path, where, () -> Optional.ofNullable(rows.next())).orElse(null);
    }

    MergedCells mergedCells(String sheet) {
        return attempt(path, " in the sheet " + sheet, () -> {
            try (InputStream bytes = parts.bytes(sheet(sheet).part)) {
                return new MergedCells(bytes);
            }
        });
    }

    @Override
    public void close() {
        Rows.close(parts);
    }
}
