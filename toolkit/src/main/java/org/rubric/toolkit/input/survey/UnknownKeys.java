package org.rubric.toolkit.input.survey;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.LostAnswers;
import org.rubric.read.SubmissionReader;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.JsonLines;
import org.rubric.toolkit.text.Display;

/**
 * Judges the keys that mean nothing in a file of JSON. Most are the user's own, such as a site. But where answers stand
 * beside the subject, one may be an answer under a wrong name, and its block would then score 0.
 */
final class UnknownKeys {
    private static final int MOST_KEYS = 1_000;

    private final Path file;
    private final ZoneId zone;
    private final Set<String> passedOver = new TreeSet<>();
    private final Set<String> blockNames;

    /** The file is read for this only if a line is in doubt. */
    private @Nullable KeysInFile keysInFile;

    /** The blocks that any line has as a key, and for each other key the blocks that share a line with it. */
    private record KeysInFile(Set<String> blocks, Map<String, Set<String>> blocksBeside) {}

    /** {@code blockNames} has the blocks of every survey that the file may hold. */
    UnknownKeys(Path file, ZoneId zone, Set<String> blockNames) {
        this.file = file;
        this.zone = zone;
        this.blockNames = blockNames;
    }

    /** Returns the submission, with a fault for each of its unknown keys that may hold a lost answer. */
    Submission judge(Submission submission, ExpectedSurvey survey, Map<?, ?> line, List<String> keys) {
        Submission judged = LostAnswers.flag(
                submission, line, keys, survey.needed(), (key, block) -> mayHold(key, line.get(key), block));
        for (String key : keys) {
            if (passedOver.size() < MOST_KEYS
                    && judged.faults().stream().noneMatch(fault -> key.equals(fault.column()))) {
                passedOver.add(key);
            }
        }
        return judged;
    }

    /** A key that shares any line with the block is something else. */
    private boolean mayHold(String key, @Nullable Object value, Block block) {
        KeysInFile keys = keysInFile();
        if (!keys.blocks().contains(block.name()) && block.condition() == null) {
            return true;
        } else if (keys.blocksBeside().getOrDefault(key, Set.of()).contains(block.name())) {
            return false;
        }
        return LostAnswers.isAnswerTo(block, value, zone);
    }

    private KeysInFile keysInFile() {
        if (keysInFile == null) {
            KeysInFile found = new KeysInFile(new HashSet<>(), new HashMap<>());
            // A pipe cannot be read again.
            if (Files.isRegularFile(file)) {
                JsonLines.read(file, (line, place) -> addKeys(keysOf(line), found));
            }
            keysInFile = found;
        }
        return keysInFile;
    }

    private void addKeys(List<String> keys, KeysInFile found) {
        List<String> blocks = keys.stream().filter(blockNames::contains).toList();
        found.blocks().addAll(blocks);
        for (String key : keys) {
            if (!blockNames.contains(key)
                    && (found.blocksBeside().size() < MOST_KEYS
                            || found.blocksBeside().containsKey(key))) {
                found.blocksBeside()
                        .computeIfAbsent(key, first -> new HashSet<>())
                        .addAll(blocks);
            }
        }
    }

    private static List<String> keysOf(String line) {
        try {
            return SubmissionReader.parse(line, true).keySet().stream()
                    .map(Object::toString)
                    .toList();
        } catch (InvalidValueException reportedWhenTheLineIsRead) {
            return List.of();
        }
    }

    void note(InputListener listener) {
        if (!passedOver.isEmpty()) {
            listener.note(
                    "passed over these keys of " + file.getFileName() + ": " + Display.some(List.copyOf(passedOver)));
        }
    }
}
