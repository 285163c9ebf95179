package org.rubric.toolkit.rules.journey;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.rubric.check.Term;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.SignalCodes;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.SignalField;
import org.rubric.read.Tree;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.rules.TestCaseData;

/** The codes and keys that a journey's transitions use, in lower case. */
record JourneyVocabulary(Set<String> codes, Set<String> keys) {
    static JourneyVocabulary of(CheckedJourneys journeys) {
        Set<String> codes = new TreeSet<>(SignalCodes.SENT);
        codes.addAll(SignalCodes.NEVER_SENT);
        Set<String> keys = new TreeSet<>();
        journeys.terms()
                .values()
                .forEach(term -> term.visit(part -> {
                    if (part instanceof SignalTerm.Read read && read.field().isKeyed()) {
                        keys.add(read.key());
                    } else if (part instanceof Term.Constant constant) {
                        codes.add(constant.value().toString());
                    } else if (part instanceof SignalTerm.Applied call) {
                        call.constants().forEach(member -> codes.add(member.toString()));
                    }
                }));
        codes.addAll(keys);
        journeys.transitions()
                .flatMap(transition -> transition.steps().stream())
                .filter(step -> !Set.of(Journey.Verb.SEND_MESSAGE, Journey.Verb.ADD_CARD, Journey.Verb.ADD_TASK)
                        .contains(step.verb()))
                .forEach(step -> keys.add(SignalEvent.lower(requireNonNullElse(step.key(), step.value()))));
        return new JourneyVocabulary(codes, keys);
    }

    /** Reports each key of a field that no transition uses, and a code that looks like a misspelling of a known one. */
    void check(Tree.Member field, TestCaseData testCase) {
        if (field.value() instanceof Tree.Mapping keyed) {
            for (Tree.Member member : keyed.members()) {
                if (!keys.contains(SignalEvent.lower(member.name()))) {
                    testCase.error(
                            "unknown-name",
                            member.key().span(),
                            "no transition uses " + field.name() + "." + member.name(),
                            Suggestions.hint(member.name(), capitals(keys)));
                }
            }
        } else if (SignalField.find(SignalEvent.lower(field.name())) == SignalField.CODE
                && field.value() instanceof Tree.Scalar code
                && !codes.contains(SignalEvent.lower(code.text()))
                && Suggestions.nearest(code.text(), codes) != null) {
            testCase.error(
                    "unknown-name",
                    code.span(),
                    "no event is known to have the code " + code.text(),
                    Suggestions.hint(code.text(), capitals(codes)));
        }
    }

    private static List<String> capitals(Set<String> words) {
        return words.stream().map(word -> word.toUpperCase(Locale.ROOT)).toList();
    }
}
