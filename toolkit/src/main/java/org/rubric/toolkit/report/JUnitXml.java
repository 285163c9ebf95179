package org.rubric.toolkit.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.rubric.toolkit.testing.CaseResult;

/** Writes results as the XML that CI servers read: a suite for each file. */
final class JUnitXml {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;

    private JUnitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** The whole document. */
    static String of(Map<Path, List<CaseResult>> results) {
        StringWriter text = new StringWriter();
        try {
            new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).suites(results);
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string cannot fail", e);
        }
        return text + "\n";
    }

    private void suites(Map<Path, List<CaseResult>> results) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        start(
                "testsuites",
                "rubric",
                results.values().stream().flatMap(List::stream).toList());
        for (Map.Entry<Path, List<CaseResult>> suite : results.entrySet()) {
            start("testsuite", suite.getKey().toString(), suite.getValue());
            for (CaseResult result : suite.getValue()) {
                testCase(suite.getKey().toString(), result);
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void start(String element, String name, List<CaseResult> results) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        attribute("name", name);
        attribute("tests", results.size());
        attribute(
                "failures",
                results.stream()
                        .filter(result -> result.verdict() == CaseResult.Verdict.FAIL)
                        .count());
        attribute(
                "errors",
                results.stream().filter(result -> result.verdict().isError()).count());
        time(results.stream().map(CaseResult::time).reduce(Duration.ZERO, Duration::plus));
    }

    private void testCase(String file, CaseResult result) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        attribute("classname", file);
        attribute("name", result.name().isEmpty() ? file : result.name());
        time(result.time());
        if (result.verdict() != CaseResult.Verdict.PASS) {
            xml.writeStartElement(result.verdict().isError() ? "error" : "failure");
            attribute("message", result.reason());
            xml.writeCharacters(legal(result.place() + "\n" + result.detail()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void time(Duration time) throws XMLStreamException {
        attribute("time", BigDecimal.valueOf(time.toMillis(), 3));
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value.toString()));
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
    }
}
