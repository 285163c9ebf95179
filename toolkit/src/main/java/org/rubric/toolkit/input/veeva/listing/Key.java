package org.rubric.toolkit.input.veeva.listing;

import java.util.List;
import java.util.stream.Stream;

/** What a column says about its row's place, by its headings in a listing and in an extract. The first that a file has counts. */
enum Key {
    STUDY("Study", "STUDYID"),
    COUNTRY("Study Country", "COUNTRY"),
    SITE("Study Site", "SITENUM"),
    SUBJECT("Subject", "SUBJID"),
    EVENT_GROUP("Event Group Name", "EGROUPDEF", "EGROUP"),
    EVENT_GROUP_SEQUENCE("Event Group Sequence Number", "ESEQ"),
    EVENT("Event Name", "EVENTDEF", "EVENT"),
    EVENT_DATE("Event Date", "EVENTDT"),
    VERSION("Form Casebook Version"),
    FORM("Form Name", "FORMDEF", "FORM"),
    FORM_SEQUENCE("Form Sequence Number", "FSEQ"),
    FORM_STATUS("Form Status", "FORMSTATUS"),
    FORM_LEFT_BLANK("Form ILB Status", "FORMILB"),
    FORM_ID("Form ID", "FORMID"),
    GROUP("Item Group Name", "IGROUPDEF"),
    GROUP_SEQUENCE("Item Group Sequence Number", "IGSEQ");

    private final String inListing;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> inExtract;

    Key(String inListing, String... inExtract) {
        this.inListing = inListing;
        this.inExtract = List.of(inExtract);
    }

    static boolean isHeading(String heading) {
        return Stream.of(values())
                .anyMatch(key -> key.inListing.equalsIgnoreCase(heading)
                        || key.inExtract.stream().anyMatch(heading::equalsIgnoreCase));
    }

    List<String> headings(boolean extract) {
        return extract ? inExtract : List.of(inListing);
    }
}
