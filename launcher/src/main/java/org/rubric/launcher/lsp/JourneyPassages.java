package org.rubric.launcher.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.read.DocumentNode;
import org.rubric.toolkit.completion.Declarations;
import org.rubric.toolkit.completion.Passage;
import org.rubric.toolkit.completion.Word;

/** Knows which values of a journey are expressions or names. */
record JourneyPassages(DocumentNode top, Path path, int cursor) {
    @Nullable
    Passage at(Slot slot) {
        if (slot.isAt("start|states/*/*/to")) {
            return slot.oneOf(Declarations.keys(top.get("states"), Word.Sort.PART, "state"));
        } else if (slot.isAt("states/*/*/do/start_journey")) {
            return slot.fileBeside(path);
        }
        return slot.isAt("states/*/*/(signal|condition)") ? keys().passage(slot.text()) : null;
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
