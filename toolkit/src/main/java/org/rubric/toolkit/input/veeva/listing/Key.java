package org.rubric.toolkit.input.veeva.listing;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column that describes its row's form and is no item, with its headings in a listing and in an extract. */
enum Key {
    STUDY("Study", "STUDYID"),
    COUNTRY("Study Country", "COUNTRY"),
    SITE("Study Site", "SITENUM"),
    SUBJECT("Subject", "SUBJID"),
    EVENT_GROUP("Event Group Name", "EGROUPDEF"),
    EVENT_GROUP_EXTERNAL_ID("Event Group External ID", "EGROUPEID"),
    EVENT_GROUP_LABEL("Event Group Label", "EGROUP"),
    EVENT_GROUP_SEQUENCE("Event Group Sequence Number", "ESEQ"),
    EVENT("Event Name", "EVENTDEF"),
    EVENT_EXTERNAL_ID("Event External ID", "EVENTEID"),
    EVENT_LABEL("Event Label", "EVENT"),
    EVENT_DATE("Event Date", "EVENTDT"),
    VERSION("Form Casebook Version"),
    FORM("Form Name", "FORMDEF"),
    FORM_EXTERNAL_ID("Form External ID", "FORMEID"),
    FORM_LABEL("Form Label", "FORM"),
    FORM_SEQUENCE("Form Sequence Number", "FSEQ"),
    FORM_STATUS("Form Status", "FORMSTATUS"),
    FORM_LEFT_BLANK("Form ILB Status", "FORMILB"),
    FORM_ID("Form ID", "FORMID"),
    GROUP("Item Group Name", "IGROUPDEF"),
    GROUP_SEQUENCE("Item Group Sequence Number", "IGSEQ"),
    OPEN_QUERIES("Opened Queries"),
    CLOSED_QUERIES("Closed Queries"),
    /** The forms that this form is linked with. */
    LINKED_FORMS("LINKEDTO", "LINKEDTO"),
    /** The forms that this form's items point at. */
    ITEM_LINKS("ITEMLINKEDTO", "ITEMLINKEDTO"),
    /** The items of other forms that point at this form. */
    LINKING_ITEMS("LINKEDITEM", "LINKEDITEM");

    private final String inListing;
    private final @Nullable String inExtract;

    Key(String inListing, String inExtract) {
        this.inListing = inListing;
        this.inExtract = inExtract;
    }

    Key(String inListing) {
        this.inListing = inListing;
        this.inExtract = null;
    }

    static boolean isHeading(String heading) {
        return Stream.of(values())
                .anyMatch(key -> heading.equalsIgnoreCase(key.inListing) || heading.equalsIgnoreCase(key.inExtract));
    }

    String heading(boolean extract) {
        return extract && inExtract != null ? inExtract : inListing;
    }
}
