package org.rubric.interop;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rubric.RubricContext;
import org.rubric.edc.CasebookEditor;
import org.rubric.edc.Changes;
import org.rubric.edc.LiveCasebook;
import org.rubric.model.study.Field;
import org.rubric.nodes.host.Fields;

/**
 * A live casebook as a host sees it: an object with its operations as members. Calls from several threads wait for each
 * other.
 */
final class CasebookObject {
    private final LiveCasebook casebook;
    private final RubricContext context;
    private final Map<String, Object> members = new LinkedHashMap<>();

    CasebookObject(LiveCasebook casebook, RubricContext context) {
        this.casebook = casebook;
        this.context = context;
    }

    Fields members(String subject) {
        members.put("subject", subject);
        change("submit", 2, (editor, in) -> editor.submit(in.text(0), in.map(1)));
        change("edit", 2, (editor, in) -> editor.edit(in.text(0), in.map(1)));
        change("reset", 1, (editor, in) -> editor.reset(in.text(0)));
        change("delete", 1, (editor, in) -> editor.delete(in.text(0)));
        change(
                "setEventDate",
                2,
                (editor, in) -> editor.setEvent(in.text(0), Map.of(Field.EVENT_DATE.spelling(), in.data(1))));
        change("setEvent", 2, (editor, in) -> editor.setEvent(in.text(0), in.map(1)));
        change("addEventGroup", 1, (editor, in) -> editor.addEventGroup(in.text(0)));
        change("link", 2, (editor, in) -> editor.setLink(in.text(0), in.text(1), true));
        change("unlink", 2, (editor, in) -> editor.setLink(in.text(0), in.text(1), false));
        operation("runPostSave", 0, in -> record(casebook.runPostSave()));
        operation("refresh", 0, in -> record(casebook.refresh()));
        operation("outcomes", 0, in -> StudyObject.records(casebook.outcomes()));
        operation("status", 0, in -> casebook.status().label());
        operation("statusDates", 0, in -> casebook.statusDates());
        operation("value", 1, in -> casebook.value(in.text(0)));
        operation("save", 0, in -> casebook.save());
        return new Fields(members);
    }

    private void change(String name, int arity, BiConsumer<CasebookEditor, HostArguments> change) {
        operation(name, arity, in -> record(casebook.change(editor -> change.accept(editor, in))));
    }

    private void operation(String name, int arity, Function<HostArguments, Object> body) {
        members.put(name, Operation.inTurn(casebook, context, arity, body));
    }

    private static Map<String, Object> record(Changes changes) {
        Supplier<Object> raised = () -> StudyObject.records(changes.raised());
        Supplier<Object> closed = () -> StudyObject.records(changes.closed());
        return Map.of("raised", raised, "closed", closed);
    }
}
