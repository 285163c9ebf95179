package org.rubric.toolkit.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.read.DocumentNode;
import org.rubric.toolkit.completion.DeclaredWords;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.Word;

/** Knows which values of a journey are expressions or names. */
record JourneyExpressions(DocumentNode top, Path path, int cursor) {
    @Nullable
    EditedExpression at(ValueAtCursor atCursor) {
        if (atCursor.isAt("start|states/*/*/to")) {
            return atCursor.oneOf(DeclaredWords.keys(top.get("states"), Word.Category.PART, "state"));
        } else if (atCursor.isAt("states/*/*/do/start_journey")) {
            return atCursor.fileBeside(path);
        }
        return atCursor.isAt("states/*/*/(signal|condition)") ? keys().expression(atCursor.text()) : null;
    }

    private SignalKeys keys() {
        List<DocumentNode> transitions = top.get("states").children().stream()
                .flatMap(state -> state.children().stream())
                .toList();
        SignalKeys keys = new SignalKeys(cursor);
        for (DocumentNode transition : transitions) {
            keys.addActions(transition.get("do"));
            transition.get("do").children().forEach(keys::addActions);
        }
        transitions.stream()
                .flatMap(transition -> Stream.of(transition.get("signal"), transition.get("condition")))
                .flatMap(signal -> Stream.ofNullable(signal.source()))
                .forEach(keys::addReads);
        return keys;
    }
}
