package org.rubric.toolkit.editing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.PathProbe;
import org.rubric.model.study.Field;
import org.rubric.model.study.Study;
import org.rubric.model.study.SubjectStatus;
import org.rubric.read.DocumentNode;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.completion.DeclaredWords;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.StudyVocabulary;
import org.rubric.toolkit.completion.Vocabulary;
import org.rubric.toolkit.completion.Word;

/** Knows which values of a study are expressions or names. */
record StudyExpressions(Study study, DocumentNode top) {
    private static final String RULE = "rules/*/";
    private static final String EVENT = "schedule/*/events/*/";
    private static final String ITEM = "forms/*/groups/*/items/*/";

    @Nullable
    EditedExpression at(ValueAtCursor atCursor) {
        if (atCursor.isAt(RULE + "form|" + EVENT + "(dynamic_)?forms|forms/*/links|tables/*/form")) {
            return atCursor.oneOf(
                    study.forms().values().stream().map(StudyVocabulary::word).toList());
        } else if (atCursor.isAt(RULE + "event_group")) {
            return atCursor.oneOf(study.schedule().groups().stream()
                    .map(StudyVocabulary::word)
                    .toList());
        } else if (atCursor.isAt(ITEM + "codelist")) {
            return atCursor.oneOf(DeclaredWords.keys(top.get("codelists"), Word.Category.PART, "codelist"));
        } else if (atCursor.isAt(ITEM + "unit")) {
            return atCursor.oneOf(DeclaredWords.keys(top.get("units"), Word.Category.PART, "units"));
        } else if (atCursor.isAt("units/*/conversions/*")) {
            Word entered = Word.of("$" + Field.VALUE.spelling(), Word.Category.VALUE, "the number as it was entered");
            return new EditedExpression(atCursor.text(), EditedExpression.Grammar.FORMULA, () -> List.of(entered));
        } else if (atCursor.isAt("variables/*|" + RULE + "events|" + EVENT + "(window|repeat_windows/*)/from")) {
            return new EditedExpression(atCursor.text(), EditedExpression.Grammar.PATH, vocabulary("", "", null));
        }
        return atCursor.keys().startsWith("rules/") && atCursor.value().way().size() > 2
                ? inRule(atCursor, atCursor.holder(2))
                : null;
    }

    private @Nullable EditedExpression inRule(ValueAtCursor atCursor, DocumentNode rule) {
        SourceText target = Stream.of(
                        rule.get("derive"),
                        rule.get("disable"),
                        rule.get("query").get("target"),
                        rule.get("protocol_deviation").get("target"))
                .flatMap(targets -> DeclaredWords.names(targets).stream())
                .findFirst()
                .orElse(null);
        Vocabulary vocabulary =
                vocabulary(rule.get("form").text(), rule.get("event_group").text(), target);
        List<SourceText> earlier = atCursor.earlier(rule, "when", "value");
        if (atCursor.isAt(RULE + "(when|value|*/date)")) {
            return new EditedExpression(atCursor.text(), EditedExpression.Grammar.FORMULA, vocabulary, earlier);
        } else if (atCursor.isAt(RULE + "(derive|disable|add_event_groups|add_events|add_forms|*/target)")) {
            return new EditedExpression(atCursor.text(), EditedExpression.Grammar.PATH, vocabulary, earlier);
        } else if (atCursor.isAt(RULE + "set_status/status")) {
            return atCursor.oneOf(Stream.of(SubjectStatus.values())
                    .map(status -> Word.of(status.label(), Word.Category.CODE, "subject status"))
                    .toList());
        }
        return atCursor.isAt(RULE + "*/(message|title|summary|description)")
                ? atCursor.hole(vocabulary, earlier)
                : null;
    }

    private Vocabulary vocabulary(String form, String eventGroup, @Nullable SourceText target) {
        return new StudyVocabulary(
                study,
                new PathProbe(study, form, eventGroup, requireNonNullElse(target, SourceText.of("", ""))),
                (list, code) -> DeclaredWords.place(top.get("codelists").get(list), code));
    }
}
