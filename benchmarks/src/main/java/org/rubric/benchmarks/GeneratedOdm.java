package org.rubric.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An ODM file with metadata and data, in which each subject has 20 visits of 50 values. One value a visit is out of range. */
final class GeneratedOdm {
    static final int VISITS = 20;

    private static final int ITEMS = 50;
    private static final int MAXIMUM = 900;

    private GeneratedOdm() {}

    /** Adds subjects until the file has so many bytes, and gives their number. */
    static int write(Path file, long bytes) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(metadata());
            int subjects = 0;
            for (long written = 0; written < bytes; subjects++) {
                String subject = subject(subjects);
                out.write(subject);
                written += subject.length();
            }
            out.write("</ClinicalData></ODM>\n");
            return subjects;
        }
    }

    private static String metadata() {
        return """
                <ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" ODMVersion="1.3.2" FileType="Snapshot">
                <Study OID="LARGE"><MetaDataVersion OID="1">
                <StudyEventDef OID="VISIT" Repeating="Yes"><FormRef FormOID="LAB"/></StudyEventDef>
                <FormDef OID="LAB" Repeating="No"><ItemGroupRef ItemGroupOID="LAB"/></FormDef>
                <ItemGroupDef OID="LAB" Repeating="No">
                """
                + lines(ITEMS, item -> "<ItemRef ItemOID=\"IT." + item + "\" Mandatory=\"Yes\"/>")
                + "</ItemGroupDef>\n"
                + lines(
                        ITEMS,
                        item -> "<ItemDef OID=\"IT." + item
                                + "\" DataType=\"float\"><RangeCheck Comparator=\"LE\"><CheckValue>" + MAXIMUM
                                + "</CheckValue></RangeCheck></ItemDef>")
                + "</MetaDataVersion></Study>\n<ClinicalData StudyOID=\"LARGE\" MetaDataVersionOID=\"1\">\n";
    }

    private static String subject(int number) {
        return "<SubjectData SubjectKey=\"" + number + "\">\n"
                + lines(
                        VISITS,
                        visit -> "<StudyEventData StudyEventOID=\"VISIT\" StudyEventRepeatKey=\"" + (visit + 1)
                                + "\"><FormData FormOID=\"LAB\"><ItemGroupData ItemGroupOID=\"LAB\">\n"
                                + lines(
                                        ITEMS,
                                        item -> "<ItemData ItemOID=\"IT." + item + "\" Value=\""
                                                + (item == visit ? MAXIMUM : (number + item * visit) % MAXIMUM)
                                                + ".5\"/>")
                                + "</ItemGroupData></FormData></StudyEventData>")
                + "</SubjectData>\n";
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
