package org.rubric.toolkit.input.table;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.codehaus.stax2.XMLInputFactory2;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;

/** The zip of XML files that an .xlsx workbook is. */
final class WorkbookParts implements Closeable {
    private static final int MOST_GIGABYTES = 4;

    /** A workbook that is itself in a zip is held in memory, so that no data is written to disk. */
    private static final int MOST_MEGABYTES_IN_A_ZIP = 256;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final XMLInputFactory xml = new WstxInputFactory();

    /** A link from one part to another. */
    record Link(String type, String target) {}

    WorkbookParts(DataFile file) throws IOException {
        ZipFile.Builder builder = ZipFile.builder().setIgnoreLocalFileHeader(true);
        if (file.entry() == null) {
            builder.setPath(file.path());
        } else if (file.size() > (long) MOST_MEGABYTES_IN_A_ZIP << 20) {
            throw new UnreadableFileException(file.path() + " is larger than " + MOST_MEGABYTES_IN_A_ZIP
                    + " MB; unpack the zip yourself, and name the folder");
        } else {
            try (InputStream bytes = file.bytes().open()) {
                builder.setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes.readAllBytes()));
            }
        }
        this.zip = builder.get();
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(key(entry.getName()), entry));
        if (entries.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum()
                > (double) ((long) MOST_GIGABYTES << 30)) {
            zip.close();
            throw new UnreadableFileException(
                    file.path() + " unpacks to more than " + MOST_GIGABYTES + " GB; save its table as CSV");
        }
        // A lazy parser reports damage later, and as an unchecked exception.
        xml.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Programs differ in the letter case and the slashes of a part's name. */
    private static String key(String name) {
        return name.replace('\\', '/')
                .replaceAll("[^/]+/\\.\\./|^\\.?/|(?<=/)\\./", "")
                .toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    /** The links from a part, by their ids. The workbook as a whole is the part with an empty name. */
    Map<String, Link> links(String name) throws IOException, XMLStreamException {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + name.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (has(list)) {
            try (XmlPart part = xml(list)) {
                while (part.nextElement()) {
                    if (part.is("Relationship")) {
                        String type = part.attribute("Type");
                        String target = part.attribute("Target");
                        links.put(
                                part.attribute("Id"),
                                new Link(
                                        type.substring(type.lastIndexOf('/') + 1),
                                        key(target.startsWith("/") ? target : folder + target)));
                    }
                }
            }
        }
        return links;
    }

    XmlPart xml(String name) throws IOException, XMLStreamException {
        InputStream bytes = bytes(name);
        return new XmlPart(bytes, xml.createXMLStreamReader(bytes));
    }

    /** The bytes of a part, which fail unless they have the size and the checksum that the zip states. */
    InputStream bytes(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(key(name));
        if (entry == null) {
            throw new IOException(name + " is missing");
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long size;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                size += Math.max(0, read);
                if (size > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
                    throw new IOException(name + " is not what the zip says that it is");
                }
                return read;
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
