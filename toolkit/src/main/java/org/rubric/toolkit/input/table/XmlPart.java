package org.rubric.toolkit.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.rubric.model.value.InvalidValueException;

/** One XML file of a workbook, read from start to end. Namespaces are ignored, because Strict workbooks have their own. */
final class XmlPart implements Closeable {
    private static final int LONGEST_TEXT = 1 << 24;

    /** How a workbook writes a character that XML cannot hold, such as a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream bytes;
    private final XMLStreamReader xml;

    XmlPart(InputStream bytes, XMLStreamReader xml) {
        this.bytes = bytes;
        this.xml = xml;
    }

    /** Moves to the start of the next element, at any depth. Returns false at the end of the file. */
    boolean nextElement() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the start of the next element inside an open one. Returns false at the end of the open one. */
    boolean nextInside(String open) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && !(event == XMLStreamConstants.END_ELEMENT && is(open))) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if the element lacks it. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** The text of this element, which is then at its end. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        appendText(text);
        return text.toString();
    }

    private void appendText(StringBuilder text) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.getEventType() != XMLStreamConstants.COMMENT) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            if (text.length() > LONGEST_TEXT) {
                throw new InvalidValueException("a cell has more than 16 million characters");
            }
        }
    }

    /** The text of a string that may be in several fonts, without the reading that Japanese Excel keeps with it. */
    String richText() throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        while (nextInside(element)) {
            if (is("t")) {
                appendText(text);
            } else if (is("rPh")) {
                skip("rPh");
            }
        }
        return unescaped(text.toString());
    }

    private void skip(String open) throws XMLStreamException {
        boolean isInside = true;
        while (isInside) {
            isInside = nextInside(open);
        }
    }

    /** With each escape as its character, and each line break as one line feed. */
    static String unescaped(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                .replaceAll("\r\n?", "\n");
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
