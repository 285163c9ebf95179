package org.rubric.launcher.diff;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.launcher.engine.ExpressionDialect;
import org.rubric.model.study.Study;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SignalParser;
import org.rubric.syntax.SourceText;

/**
 * What a file of rules declares, apart from the kind of file that it is written in.
 *
 * @param zone where it reads a time that has no offset; null if the user says that
 */
public record Outline(Kind kind, String name, @Nullable ZoneId zone, List<Declaration> declarations) {
    /** Only files of one kind can be compared. */
    public enum Kind {
        STUDY,
        SURVEY,
        COLLECTION,
        JOURNEY,
        SCRIPT;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Outline of(CheckedStudy study) {
        Study design = study.design();
        return new Outline(Kind.STUDY, design.name(), design.settings().zone(), StudyDeclarations.of(study));
    }

    public static Outline of(CheckedSurvey survey) {
        return new Outline(Kind.SURVEY, survey.design().name(), null, SurveyDeclarations.of(survey, ""));
    }

    public static Outline of(CheckedCollection collection) {
        SurveyCollection design = collection.design();
        return new Outline(Kind.COLLECTION, design.name(), design.zone(), SurveyDeclarations.of(collection));
    }

    public static Outline of(CheckedJourneys journeys) {
        return new Outline(Kind.JOURNEY, journeys.main().name(), ZoneOffset.UTC, JourneyDeclarations.of(journeys));
    }

    public static Outline ofScript(String name, ExpressionDialect dialect, SourceText text) {
        Parts parts = new Parts()
                .expression(
                        dialect.name().toLowerCase(Locale.ROOT),
                        text,
                        dialect == ExpressionDialect.FORMULA ? FormulaParser::parse : SignalParser::parse);
        return new Outline(Kind.SCRIPT, name, null, List.of(parts.ofRule(name, "")));
    }
}
