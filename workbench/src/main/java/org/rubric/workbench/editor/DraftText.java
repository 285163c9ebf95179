package org.rubric.workbench.editor;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.editing.EditableDocument;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.project.RuleSection;

/** The text of a file with a draft written into it. It knows where each field of the draft went. */
sealed interface DraftText {
    SourceText file();

    /** The text of a field, by its keys within the rule. */
    @Nullable
    SourceText textOf(List<?> field);

    /** The field at an offset of the file. It is empty on the rule's name, and null outside the rule. */
    @Nullable
    List<Object> fieldAt(int offset);

    /** Writes a draft into the file that it belongs to. */
    static DraftText inOwnFile(Project project, Draft draft) {
        Path file = draft.section().file();
        if (draft.section().type() != RuleSection.Type.SCRIPT) {
            return in(project.document(file), draft);
        }
        SourceText old = project.text(file);
        String text = Objects.toString(draft.value().get(RuleSection.FORMULA), "");
        return new Script(SourceText.of(old.name(), text), old.text().contains("\r\n"));
    }

    static InDocument in(EditableDocument document, Draft draft) {
        RuleSection section = draft.section();
        List<Object> old = section.pathOf(requireNonNullElse(draft.original(), draft.name()), document);
        if (section.isList()) {
            Map<Object, Object> fields = new LinkedHashMap<>();
            String nameKey = RuleSection.nameKey(draft.value());
            fields.put(nameKey, draft.name());
            fields.putAll(draft.value());
            fields.put(nameKey, draft.name());
            return new InDocument(document.put(old, fields), old);
        }
        List<Object> path = section.pathOf(draft.name(), document);
        boolean isRenamed = !path.equals(old) && document.get(old) != null;
        return new InDocument(
                (isRenamed ? document.rename(old, draft.name()) : document).put(path, draft.value()), path);
    }

    /** What to write to disk. */
    default String textToSave() {
        return file().text();
    }

    /** A rule among others, in YAML or JSON. */
    record InDocument(EditableDocument document, List<Object> path) implements DraftText {
        @Override
        public SourceText file() {
            return document.source();
        }

        @Override
        public @Nullable SourceText textOf(List<?> field) {
            return document.textAt(
                    Stream.<Object>concat(path.stream(), field.stream()).toList());
        }

        @Override
        public @Nullable List<Object> fieldAt(int offset) {
            List<Object> found = document.pathAt(offset);
            return found.size() >= path.size() && found.subList(0, path.size()).equals(path)
                    ? found.subList(path.size(), found.size())
                    : null;
        }
    }

    /** A file that is one formula. The page's lines always end in a line feed alone. */
    record Script(SourceText file, boolean hasWindowsLines) implements DraftText {
        @Override
        public SourceText textOf(List<?> field) {
            return file;
        }

        @Override
        public List<Object> fieldAt(int offset) {
            return List.of(RuleSection.FORMULA);
        }

        @Override
        public String textToSave() {
            return hasWindowsLines ? file.text().replace("\n", "\r\n") : file.text();
        }
    }
}
