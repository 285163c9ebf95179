package org.rubric.launcher.lsp;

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
import org.rubric.toolkit.completion.Declarations;
import org.rubric.toolkit.completion.Passage;
import org.rubric.toolkit.completion.StudyVocabulary;
import org.rubric.toolkit.completion.Vocabulary;
import org.rubric.toolkit.completion.Word;

/** Knows which values of a study are expressions or names. */
record StudyPassages(Study study, DocumentNode top) {
    private static final String RULE = "rules/*/";
    private static final String EVENT = "schedule/*/events/*/";
    private static final String ITEM = "forms/*/groups/*/items/*/";

    @Nullable
    Passage at(Slot slot) {
        if (slot.isAt(RULE + "form|" + EVENT + "forms|forms/*/links|tables/*/form")) {
            return slot.oneOf(
                    study.forms().values().stream().map(StudyVocabulary::word).toList());
        } else if (slot.isAt(RULE + "event_group")) {
            return slot.oneOf(study.schedule().groups().stream()
                    .map(StudyVocabulary::word)
                    .toList());
        } else if (slot.isAt(ITEM + "codelist")) {
            return slot.oneOf(Declarations.keys(top.get("codelists"), Word.Sort.PART, "codelist"));
        } else if (slot.isAt(ITEM + "unit")) {
            return slot.oneOf(Declarations.keys(top.get("units"), Word.Sort.PART, "units"));
        } else if (slot.isAt("units/*/conversions/*")) {
            Word entered = Word.of("$" + Field.VALUE.spelling(), Word.Sort.VALUE, "the number as it was entered");
            return new Passage(slot.text(), Passage.Grammar.FORMULA, () -> List.of(entered));
        } else if (slot.isAt("variables/*|" + EVENT + "window/from")) {
            return new Passage(slot.text(), Passage.Grammar.PATH, vocabulary("", "", null));
        }
        return slot.keys().startsWith("rules/") && slot.value().way().size() > 2 ? inRule(slot, slot.holder(2)) : null;
    }

    private @Nullable Passage inRule(Slot slot, DocumentNode rule) {
        SourceText target = Stream.of(
                        rule.get("derive"),
                        rule.get("disable"),
                        rule.get("query").get("target"),
                        rule.get("protocol_deviation").get("target"))
                .flatMap(targets -> Declarations.names(targets).stream())
                .findFirst()
                .orElse(null);
        Vocabulary vocabulary =
                vocabulary(rule.get("form").text(), rule.get("event_group").text(), target);
        List<SourceText> earlier = slot.earlier(rule, "when", "value");
        if (slot.isAt(RULE + "(when|value|*/date)")) {
            return new Passage(slot.text(), Passage.Grammar.FORMULA, vocabulary, earlier);
        } else if (slot.isAt(RULE + "(derive|disable|add_event_groups|add_events|add_forms|*/target)")) {
            return new Passage(slot.text(), Passage.Grammar.PATH, vocabulary, earlier);
        } else if (slot.isAt(RULE + "set_status/status")) {
            return slot.oneOf(Stream.of(SubjectStatus.values())
                    .map(status -> Word.of(status.label(), Word.Sort.CODE, "subject status"))
                    .toList());
        }
        return slot.isAt(RULE + "*/(message|title|summary|description)") ? slot.hole(vocabulary, earlier) : null;
    }

    private Vocabulary vocabulary(String form, String eventGroup, @Nullable SourceText target) {
        return new StudyVocabulary(
                study,
                new PathProbe(study, form, eventGroup, requireNonNullElse(target, SourceText.of("", ""))),
                (list, code) -> Declarations.place(top.get("codelists").get(list), code));
    }
}
