package org.rubric.toolkit.input.odm;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Temporals;
import org.rubric.toolkit.input.DataFile;

/** What a first pass over an ODM file finds: where the file stands among others, and which subjects it has. */
final class FileOutline {
    static final String CLINICAL_DATA = "ClinicalData";
    static final String SUBJECT_KEY = "SubjectKey";

    private final DataFile file;
    private final String oid;
    private final String priorOid;
    private final @Nullable Instant time;
    private final boolean transactional;
    private final Map<String, Map<String, Integer>> subjectsByStudy = new LinkedHashMap<>();
    private int groupsOfNoSubject;

    /** Is called inside each {@code SubjectData}, and must read or skip it. */
    @FunctionalInterface
    interface SubjectVisitor {
        void visit(OdmFile xml, String studyOid, String versionOid);
    }

    private FileOutline(DataFile file, OdmFile xml) {
        this.file = file;
        this.oid = xml.attribute("FileOID");
        this.priorOid = xml.attribute("PriorFileOID");
        String asOf = xml.attribute("AsOfDateTime");
        Object stamp = Temporals.parseIso(asOf.isEmpty() ? xml.attribute("CreationDateTime") : asOf, ZoneOffset.UTC);
        this.time = stamp instanceof Instant instant ? instant : null;
        this.transactional = xml.attribute("FileType").equals("Transactional");
    }

    /** Reads the whole file, so that damage is found before there is any outcome. Returns null for other XML. */
    static @Nullable FileOutline of(DataFile file, StudyLinks links) {
        try (OdmFile xml = OdmFile.open(file)) {
            if (!xml.isOdm()) {
                return null;
            }
            FileOutline outline = new FileOutline(file, xml);
            outline.scan(xml, links, "");
            xml.finish();
            return outline;
        }
    }

    private void scan(OdmFile xml, StudyLinks links, String study) {
        for (String name = xml.nextChild(); name != null; name = xml.nextChild()) {
            switch (name) {
                case "Study" -> scan(xml, links, xml.attribute("OID"));
                case CLINICAL_DATA -> scan(xml, links, xml.attribute("StudyOID"));
                case "MetaDataVersion" -> links.add(study, xml.element(Set.of("Include")::contains));
                case "SubjectData" -> {
                    subjectsByStudy
                            .computeIfAbsent(study, key -> new LinkedHashMap<>())
                            .merge(xml.attribute(SUBJECT_KEY), 1, Integer::sum);
                    xml.skip();
                }
                default -> {
                    groupsOfNoSubject += name.equals("ItemGroupData") ? 1 : 0;
                    xml.skip();
                }
            }
        }
    }

    /** Reads the file again. */
    void eachSubject(SubjectVisitor visitor) {
        try (OdmFile xml = OdmFile.open(file)) {
            eachSubject(xml, "", "", visitor);
        }
    }

    /** Some producers put the clinical data inside the study. */
    private static void eachSubject(OdmFile xml, String study, String version, SubjectVisitor visitor) {
        for (String name = xml.nextChild(); name != null; name = xml.nextChild()) {
            switch (name) {
                case "Study" -> eachSubject(xml, xml.attribute("OID"), "", visitor);
                case CLINICAL_DATA ->
                    eachSubject(xml, xml.attribute("StudyOID"), xml.attribute("MetaDataVersionOID"), visitor);
                case "SubjectData" -> visitor.visit(xml, study, version);
                default -> xml.skip();
            }
        }
    }

    DataFile file() {
        return file;
    }

    String oid() {
        return oid;
    }

    /** The OID of the file that this one follows; empty if it follows none. */
    String priorOid() {
        return priorOid;
    }

    /** When its data was current, or else when the file was made. */
    @Nullable
    Instant time() {
        return time;
    }

    /** Whether later elements change earlier ones, as in an audit trail. */
    boolean isTransactional() {
        return transactional;
    }

    /** For each study's OID, how many {@code SubjectData} elements each subject has. */
    Map<String, Map<String, Integer>> subjectsByStudy() {
        return subjectsByStudy;
    }

    /** How many item groups stand directly in the clinical data, as ODM 2.0 allows for the rows of a dataset. */
    int groupsOfNoSubject() {
        return groupsOfNoSubject;
    }
}
