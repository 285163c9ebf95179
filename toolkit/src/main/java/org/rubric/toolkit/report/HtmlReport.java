package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.read.Json;

/** One page that needs nothing else. Its script draws the findings from data in the page, a part at a time. */
public final class HtmlReport {
    private static final String TEMPLATES = HtmlReport.class.getPackageName() + ".templates";

    private HtmlReport() {}

    public static void write(Document contents, OutputStream out) throws IOException {
        LongList list = contents.list();
        Writer page = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        TemplateEngine.createPrecompiled(null, ContentType.Html, null, TEMPLATES)
                .render(
                        "report.jte",
                        Map.of(
                                "report",
                                contents,
                                "style",
                                resource("report.css"),
                                "script",
                                resource("report.js"),
                                "listTitle",
                                list.title(),
                                "findings",
                                findings(list)),
                        new WriterOutput(page));
        page.flush();
    }

    /**
     * Lists the different texts of each column, and for each finding the index of its text. The page then searches each
     * text once.
     */
    private static String findings(LongList list) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.FACTORY.createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("count", list.size());
            json.writeFieldName("routine");
            Json.write(json, list.routine());
            json.writeArrayFieldStart("columns");
            for (LongList.Column column : list.columns()) {
                Map<String, Integer> indexes = new LinkedHashMap<>();
                json.writeStartObject();
                json.writeStringField("heading", column.heading());
                json.writeArrayFieldStart("rows");
                for (int row = 0; row < list.size(); row++) {
                    json.writeNumber(indexes.computeIfAbsent(column.text(row), first -> indexes.size()));
                }
                json.writeEndArray();
                json.writeFieldName("texts");
                Json.write(json, List.copyOf(indexes.keySet()));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        // With no < in it, no text can end the element that holds it.
        return text.toString().replace("<", "\\u003c");
    }

    private static String resource(String name) throws IOException {
        try (InputStream bytes = requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
            return new String(bytes.readAllBytes(), UTF_8);
        }
    }
}
