package org.rubric.toolkit.input.odm;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Limits;

/** An ODM file, read from top to bottom. It starts inside the root element. No DTD or external entity is read. */
public final class OdmFile implements AutoCloseable {
    private static final String NAMESPACE = "http://www.cdisc.org/ns/odm/";
    private static final String JDK_LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

    private final Path path;
    private final InputStream bytes;
    private final XMLStreamReader xml;
    private final boolean isOdm;
    private final boolean transactional;

    private OdmFile(Path path, InputStream bytes) throws XMLStreamException {
        this.path = path;
        this.bytes = bytes;
        this.xml = factory().createXMLStreamReader(bytes);
        this.isOdm = "ODM".equals(nextChild());
        String namespace = requireNonNullElse(xml.getNamespaceURI(), "");
        if (namespace.startsWith(NAMESPACE + "v2") || attribute("ODMVersion").startsWith("2")) {
            throw new UnreadableFileException(path + " is ODM 2.0, and Rubric reads ODM 1.3; export it as 1.3");
        }
        this.transactional = attribute("FileType").equals("Transactional");
    }

    public static boolean hasItsName(Path file) {
        return file.toString().matches("(?is).*\\.(xml|odm)");
    }

    static OdmFile open(Path path) {
        try {
            InputStream bytes = new BufferedInputStream(Files.newInputStream(path));
            try {
                return new OdmFile(path, bytes);
            } catch (XMLStreamException e) {
                bytes.close();
                throw damaged(path, e);
            } catch (UnreadableFileException e) {
                bytes.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(path, e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(JDK_LIMIT + "maxElementDepth", Limits.NESTING);
        // These count each &amp; too, and from JDK 24 they stop a large file. With no DTD, no entity can expand.
        factory.setProperty(JDK_LIMIT + "maxGeneralEntitySizeLimit", 0);
        factory.setProperty(JDK_LIMIT + "totalEntitySizeLimit", 0);
        return factory;
    }

    /** False for any other XML. */
    boolean isOdm() {
        return isOdm;
    }

    /** Whether later elements change earlier ones, as in an audit trail. */
    boolean isTransactional() {
        return transactional;
    }

    /** Goes into the next element and gives its name, or out of the present one and gives null. */
    @Nullable
    String nextChild() {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = next();
        }
        return event == XMLStreamConstants.START_ELEMENT ? name(xml.getNamespaceURI(), xml.getLocalName()) : null;
    }

    /** Of the element just entered; empty if it has none. */
    String attribute(String name) {
        return requireNonNullElse(xml.getAttributeValue("", name), "");
    }

    /** Goes out of the element just entered. */
    void skip() {
        for (int depth = 1; depth > 0; ) {
            int event = next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    /** Reads the whole of the element just entered. */
    Element element() {
        String name = name(xml.getNamespaceURI(), xml.getLocalName());
        int line = xml.getLocation().getLineNumber();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(name(xml.getAttributeNamespace(i), xml.getAttributeLocalName(i)), xml.getAttributeValue(i));
        }
        List<Element> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element());
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return new Element(name, attributes, text.toString(), children, path.toString(), line);
    }

    /** Reads past the root's end, where a second document would otherwise go unseen. */
    void finish() {
        int event = next();
        while (event != XMLStreamConstants.END_DOCUMENT) {
            event = next();
        }
    }

    private static String name(@Nullable String namespace, String local) {
        return namespace == null || namespace.isEmpty() || namespace.startsWith(NAMESPACE)
                ? local
                : Element.VENDOR + local;
    }

    private int next() {
        try {
            return xml.next();
        } catch (XMLStreamException e) {
            throw damaged(path, e);
        }
    }

    private static UnreadableFileException damaged(Path path, XMLStreamException cause) {
        int line = cause.getLocation() == null
                ? 1
                : Math.max(1, cause.getLocation().getLineNumber());
        return new UnreadableFileException(path + " is cut off or damaged at line " + line + ": "
                + String.valueOf(cause.getMessage()).replaceFirst("(?s).*Message: ", ""));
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
