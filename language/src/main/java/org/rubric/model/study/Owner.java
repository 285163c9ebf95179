package org.rubric.model.study;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Kind;

/** The site, the user and the other records outside a casebook whose fields rules can read, as in {@code @Site.name__v}. */
public enum Owner {
    STUDY("Study", "study"),
    COUNTRY("StudyCountry", "country"),
    SITE("Site", "site"),
    CASEBOOK("Casebook", "casebook"),
    USER("User", "user");

    public static final String NAME = "name__v";
    public static final String TIMEZONE = "timezone__v";
    public static final String VERSION = "version__v";
    public static final String SUBJECT_NAME = "subject_name__v";
    public static final String SUBJECT_STATUS = "subject_status__v";
    /** The end of the name of a related record. */
    public static final String RELATED = "__vr";

    private static final String LOCKED = "locked__v";

    private final String variable;
    private final String key;

    Owner(String variable, String key) {
        this.variable = variable;
        this.key = key;
    }

    public static @Nullable Owner find(String variable) {
        return Stream.of(values())
                .filter(owner -> owner.variable.equalsIgnoreCase(variable))
                .findFirst()
                .orElse(null);
    }

    /** Its name in a rule, after the {@code @}. */
    public String variable() {
        return variable;
    }

    /** Its key in a casebook's JSON. */
    public String key() {
        return key;
    }

    public List<String> fields() {
        return switch (this) {
            case STUDY -> List.of(LOCKED, NAME, "oid__v", "phase__v");
            case COUNTRY -> List.of(NAME, "country_abbreviation__v");
            case SITE -> List.of(LOCKED, NAME, "oid__v", "principal_investigator__v", "status__v", TIMEZONE);
            case CASEBOOK ->
                List.of(VERSION, SUBJECT_STATUS, "current_sdv_plan__v", "current_dmr_plan__v", SUBJECT_NAME);
            case USER -> List.of(NAME, "status__v", "email__v", "securityProfile__v", "language__v", TIMEZONE);
        };
    }

    /**
     * The kind of a field, or null if there is no such field. A custom field, named {@code ...__c}, may hold anything. So may a
     * field of a related record, named {@code record__vr.field}.
     */
    public @Nullable Kind kindOf(String field) {
        if (!fields().contains(field)) {
            return field.endsWith("__c") || field.contains(RELATED + ".") ? Kind.UNKNOWN : null;
        }
        return field.equals(LOCKED) ? Kind.BOOLEAN : field.equals(VERSION) ? Kind.NUMBER : Kind.TEXT;
    }
}
