package org.rubric.toolkit.input.odm;

import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Limits;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.text.Display;

/** An ODM file that is read from top to bottom, starting inside the root element. No DTD or external entity is read. */
public final class OdmFile implements AutoCloseable {
    /** Characters in one attribute or text. It leaves room for the uploaded files that REDCap puts in its exports. */
    static final int LONGEST_TEXT = 32_000_000;

    /** Elements that are held in memory at once: those of one subject, or of one study's metadata. */
    static final int MOST_ELEMENTS = 2_000_000;

    private static final String NAMESPACE = "http://www.cdisc.org/ns/odm/";

    private final Path path;
    private final InputStream bytes;
    private final XMLStreamReader xml;
    private final boolean isOdm;
    private int elementsHeld;

    private OdmFile(Path path, InputStream bytes) {
        this.path = path;
        this.bytes = bytes;
        try {
            this.xml = factory().createXMLStreamReader(bytes);
        } catch (XMLStreamException e) {
            throw damaged(path, e, 1);
        }
        this.isOdm = "ODM".equals(nextChild());
    }

    static OdmFile open(DataFile file) {
        try {
            InputStream bytes = file.bytes().open();
            try {
                return new OdmFile(file.path(), bytes);
            } catch (UnreadableFileException e) {
                bytes.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file.path(), e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // A lazy parser would report damage later, from a getter, as an unchecked exception.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.NESTING);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, LONGEST_TEXT);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, LONGEST_TEXT);
        return factory;
    }

    /** False for any other XML. */
    boolean isOdm() {
        return isOdm;
    }

    /** Enters the next child element and returns its name. After the last child, leaves the current element and returns null. */
    @Nullable
    String nextChild() {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = next();
        }
        return event == XMLStreamConstants.START_ELEMENT ? elementName() : null;
    }

    /** An attribute of the element just entered; empty if it has none. */
    String attribute(String name) {
        return requireNonNullElse(xml.getAttributeValue("", name), "");
    }

    /** Leaves the element just entered without reading it. */
    void skip() {
        for (int depth = 1; depth > 0; ) {
            int event = next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    /** Reads the element just entered, without the inner elements whose names are not wanted. */
    Element element(Predicate<String> wanted) {
        elementsHeld = 0;
        return read(wanted);
    }

    private Element read(Predicate<String> wanted) {
        if (++elementsHeld > MOST_ELEMENTS) {
            throw tooLarge("one subject or study has more than " + Display.number(MOST_ELEMENTS) + " elements");
        }
        String name = elementName();
        int line = line();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(name(xml.getAttributeNamespace(i), xml.getAttributeLocalName(i)), xml.getAttributeValue(i));
        }
        List<Element> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT && wanted.test(elementName())) {
                children.add(read(wanted));
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                skip();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                if (text.length() + xml.getTextLength() > LONGEST_TEXT) {
                    throw tooLarge("a text has more than " + Display.number(LONGEST_TEXT) + " characters");
                }
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return new Element(name, Map.copyOf(attributes), text.toString(), List.copyOf(children), path.toString(), line);
    }

    /** Reads past the root's end, where a second document would otherwise go unseen. */
    void finish() {
        int event = next();
        while (event != XMLStreamConstants.END_DOCUMENT) {
            event = next();
        }
    }

    private String elementName() {
        return name(xml.getNamespaceURI(), xml.getLocalName());
    }

    private static String name(@Nullable String namespace, String local) {
        return namespace == null || namespace.isEmpty() || namespace.startsWith(NAMESPACE)
                ? local
                : Element.VENDOR + local;
    }

    private int line() {
        return Math.max(1, xml.getLocation().getLineNumber());
    }

    private int next() {
        try {
            return xml.next();
        } catch (XMLStreamException e) {
            throw damaged(path, e, line());
        }
    }

    private UnreadableFileException tooLarge(String cause) {
        return new UnreadableFileException(path + " is too large to read at line " + line() + ": " + cause);
    }

    private static UnreadableFileException damaged(Path path, XMLStreamException failure, int lastLine) {
        Location place = failure.getLocation();
        int line = place == null ? lastLine : Math.max(1, place.getLineNumber());
        String detail = String.valueOf(failure.getMessage()).replaceFirst("(?s)\\s+at \\[row,col.*", "");
        Throwable cause = failure.getCause();
        String problem;
        if (cause instanceof CharConversionException) {
            problem = "has bytes after line " + line + " that are not in the encoding that it declares. "
                    + "Save it as UTF-8, or name its encoding on the first line, as in "
                    + "<?xml version=\"1.0\" encoding=\"windows-1252\"?>";
        } else if (cause instanceof UnsupportedEncodingException) {
            problem = "declares an encoding that is not known. Save it as UTF-8";
        } else if (cause instanceof IOException unreadable) {
            return TextFiles.unreadable(path, unreadable);
        } else if (detail.contains("limit (")) {
            problem = "is too large to read at line " + line + ": " + detail;
        } else {
            problem = "is cut off or damaged at line " + line + ": "
                    + (failure instanceof WstxEOFException
                            ? "the file ends too soon"
                            : Display.cut(Display.line(detail), 200))
                    + "\nExport the file again.";
        }
        return new UnreadableFileException(path + " " + problem);
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
