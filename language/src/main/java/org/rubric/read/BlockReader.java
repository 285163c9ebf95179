package org.rubric.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.BlockType;
import org.rubric.model.survey.Bounds;
import org.rubric.model.survey.Choice;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** Reads one block of a survey. */
final class BlockReader {
    private static final String ANSWERS = "answers";
    private static final String FIELDS = "fields";
    private static final String LEAST = "minNumber";
    private static final String MOST = "maxNumber";

    private final VendorObject block;
    private final List<VendorObject> parts;
    private final Diagnostics diagnostics;

    BlockReader(VendorObject block, Diagnostics diagnostics) {
        this.block = block;
        this.parts = block.withDescendants();
        this.diagnostics = diagnostics;
    }

    Block read(int slot, SourceText name) {
        block.warnOfMisspelt("name", "type", "condition", "optionalAnswers");
        BlockType type = type();
        UniqueNames names = new UniqueNames("answers of block " + name.text(), diagnostics);
        List<Choice> choices = new ArrayList<>(type.isChoice() ? choices(ANSWERS, false, names) : List.of());
        if (type.isChoice() && choices.isEmpty()) {
            diagnostics.error(
                    "missing-key",
                    name.whole(),
                    "block " + name.text() + " has no answers to choose from",
                    "list them under \"answers\"");
        }
        choices.addAll(choices("optionalAnswers", true, names));
        return new Block(
                slot,
                name.text(),
                block.text("heading", ""),
                type,
                List.copyOf(choices),
                type.kind() == Kind.NUMBER ? fields(type) : List.of(),
                block.text("condition"));
    }

    private BlockType type() {
        SourceText written = block.require("type");
        BlockType type = written == null ? null : BlockType.find(written.text());
        if (written != null && type == null) {
            diagnostics.warnOfUnknown(
                    "unknown-type",
                    written.whole(),
                    "there is no block type " + written.text() + ", so its answer is read as text",
                    written.text(),
                    Stream.of(BlockType.values()).map(BlockType::spelling).toList());
        }
        return requireNonNullElse(type, BlockType.TEXT_ENTRY);
    }

    private List<VendorObject> atAnyDepth(String key) {
        return parts.stream()
                .flatMap(part -> part.objects(key, "an answer").stream())
                .toList();
    }

    private List<Choice> choices(String key, boolean optional, UniqueNames names) {
        List<Choice> choices = new ArrayList<>();
        for (VendorObject answer : atAnyDepth(key)) {
            answer.warnOfMisspelt("name", "answer", "score");
            SourceText name = answer.require("name");
            if (name != null && names.take(name)) {
                choices.add(new Choice(
                        name.text(),
                        answer.text("answer", "").strip(),
                        answer.number("score"),
                        optional,
                        name.whole()));
            }
        }
        return choices;
    }

    private List<Bounds> fields(BlockType type) {
        if (type == BlockType.NUMBER_ENTRY) {
            List<VendorObject> fields = Stream.of(
                            atAnyDepth(ANSWERS),
                            parts.stream()
                                    .filter(part -> part.hasList(FIELDS))
                                    .flatMap(part -> part.objects(FIELDS, "a field").stream())
                                    .toList(),
                            parts.stream().filter(BlockReader::hasBounds).toList())
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (fields.size() > 1) {
                return fields.stream()
                        .map(field -> bounds(field.withDescendants()))
                        .toList();
            } else if (parts.stream().anyMatch(part -> part.mentions("twoNum"))) {
                return List.of(Bounds.NONE, Bounds.NONE);
            }
        }
        return List.of(bounds(parts));
    }

    private static boolean hasBounds(VendorObject part) {
        return part.has(LEAST) || part.has(MOST);
    }

    private Bounds bounds(List<VendorObject> within) {
        VendorObject part =
                within.stream().filter(BlockReader::hasBounds).findFirst().orElse(null);
        if (part == null) {
            return Bounds.NONE;
        }
        Bounds bounds = new Bounds(
                requireNonNullElse(part.number(LEAST), Bounds.NONE.least()),
                requireNonNullElse(part.number(MOST), Bounds.NONE.most()));
        if (bounds.least() > bounds.most()) {
            diagnostics.error("bad-value", part.span(), LEAST + " is greater than " + MOST);
        }
        return bounds;
    }
}
