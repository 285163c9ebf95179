package org.rubric;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.source.Source;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rubric.read.RuleFileKind;

/** The kinds of source that Rubric can evaluate, such as a formula, a study or a survey. */
public enum Dialect {
    FORMULA,
    SIGNAL,
    CONDITION,
    /** A source with no text. It evaluates to an object that compiles sets of signals. */
    SIGNAL_SET,
    JOURNEY,
    STUDY,
    SURVEY,
    COLLECTION,
    /** A source with no text. It evaluates to a function that takes a design which has already been read. */
    DESIGN;

    static final String FORMULA_TYPE = "application/x-rubric-formula";
    static final String SIGNAL_TYPE = "application/x-rubric-signal";
    static final String CONDITION_TYPE = "application/x-rubric-condition";
    static final String SIGNAL_SET_TYPE = "application/x-rubric-signal-set";
    static final String JOURNEY_TYPE = "application/x-rubric-journey";
    static final String STUDY_TYPE = "application/x-rubric-study";
    static final String SURVEY_TYPE = "application/x-rubric-survey";
    static final String COLLECTION_TYPE = "application/x-rubric-collection";
    static final String DESIGN_TYPE = "application/x-rubric-design";

    /** Detects the dialect from the MIME type, then the name, then the first key. No formula starts with {@code study:}. */
    static Dialect of(Source source) {
        return switch (requireNonNullElse(source.getMimeType(), "")) {
            case FORMULA_TYPE -> FORMULA;
            case SIGNAL_TYPE -> SIGNAL;
            case CONDITION_TYPE -> CONDITION;
            case SIGNAL_SET_TYPE -> SIGNAL_SET;
            case JOURNEY_TYPE -> JOURNEY;
            case STUDY_TYPE -> STUDY;
            case DESIGN_TYPE -> DESIGN;
            case SURVEY_TYPE -> SURVEY;
            case COLLECTION_TYPE -> COLLECTION;
            default ->
                of(
                        source.getName().toLowerCase(Locale.ROOT),
                        source.getCharacters().toString());
        };
    }

    private static Dialect of(String name, String text) {
        return switch (RuleFileKind.detect(name, text)) {
            case STUDY -> STUDY;
            case SURVEY -> SURVEY;
            case COLLECTION -> COLLECTION;
            case JOURNEY -> JOURNEY;
            case SCRIPT -> name.endsWith(".signal") ? SIGNAL : name.endsWith(".condition") ? CONDITION : FORMULA;
        };
    }

    /** Recognizes the files that no other language could own. */
    public static final class Detector implements TruffleFile.FileTypeDetector {
        @Override
        public @Nullable String findMimeType(TruffleFile file) {
            String name = requireNonNullElse(file.getName(), "");
            return name.endsWith(".formula")
                    ? FORMULA_TYPE
                    : name.endsWith(".signal") ? SIGNAL_TYPE : name.endsWith(".condition") ? CONDITION_TYPE : null;
        }

        @Override
        public @Nullable Charset findEncoding(TruffleFile file) {
            return null;
        }
    }
}
