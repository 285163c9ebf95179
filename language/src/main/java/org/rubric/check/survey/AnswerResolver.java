package org.rubric.check.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Type;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Choice;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Fix;
import org.rubric.syntax.Span;

/** Decides what {@code block.NAME.answer} reads, from the way in which its expression uses it. */
record AnswerResolver(Expr.Reference use, TextUses uses, Diagnostics diagnostics) {
    /** Null if the block has no answer, which is reported at its name. */
    @Nullable
    Reading resolve(Block block, Span name) {
        if (!block.isQuestion()) {
            diagnostics.error("bad-path", name, block.name() + " is an instruction, and has no answer");
            return null;
        }
        if (block.type().isChoice()) {
            uses.comparedWith(use).forEach(text -> warnUnlessAnswer(block, text));
        }
        List<String> optional = block.choiceNames(true);
        boolean namesOptional = uses.comparedWith(use).stream().anyMatch(text -> optional.contains(text.text()));
        if (namesOptional || (uses.isWorded(use) && (block.takesSeveral() || !optional.isEmpty()))) {
            return Reading.of(Reading.Part.ANSWER_AS_TEXT, block.slot(), Kind.TEXT);
        }
        boolean mixed =
                uses.isTakenAsItIs(use) && !optional.isEmpty() && block.type().kind() != Kind.TEXT;
        if (mixed || (block.type().kind().isTemporal() && uses.isComparedWithIsoText(use))) {
            return new Reading(
                    Reading.Part.ANSWER_AS_ENTERED, block.slot(), Type.UNKNOWN.withList(block.takesSeveral()));
        }
        return Reading.answer(block);
    }

    private void warnUnlessAnswer(Block block, Expr.TextLiteral literal) {
        String text = literal.text();
        List<String> names = block.choiceNames();
        if (text.isEmpty() || names.contains(text)) {
            return;
        }
        List<Choice> worded = block.choices().stream()
                .filter(choice -> text.equalsIgnoreCase(choice.text()))
                .toList();
        if (worded.size() == 1) {
            String name = worded.get(0).name();
            diagnostics.warning(
                    "codelist-label",
                    literal.span(),
                    InvalidValueException.quote(text) + " is an answer's text, but block " + block.name()
                            + " holds its name",
                    "write " + InvalidValueException.quote(name),
                    Fix.within(literal.span(), text, name));
        } else {
            diagnostics.warnOfUnknown(
                    "unknown-answer",
                    literal.span(),
                    "block " + block.name() + " has no answer named " + text,
                    text,
                    names);
        }
    }
}
