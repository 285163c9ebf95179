package org.rubric.launcher.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Fix;
import org.rubric.toolkit.editing.Repairs;

/** Offers the repairs of problems as the protocol's code actions. */
final class QuickFixes {
    private QuickFixes() {}

    /** The fixes for the problems on the lines of a range. */
    static List<CodeAction> of(Workspace.Document document, List<Diagnostic> problems, Range asked) {
        List<CodeAction> actions = new ArrayList<>();
        for (Diagnostic problem : problems) {
            Range range = LinePositions.range(problem.span());
            boolean current = problem.span()
                    .inFile()
                    .source()
                    .text()
                    .equals(document.source().text());
            boolean near = range.getStart().getLine() <= asked.getEnd().getLine()
                    && asked.getStart().getLine() <= range.getEnd().getLine();
            Fix fix = current && near ? Repairs.inFile(document.path(), document.source(), problem) : null;
            if (fix != null) {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(ProtocolReplies.diagnostic(problem)));
                List<TextEdit> edits = fix.edits().stream()
                        .map(edit -> new TextEdit(LinePositions.range(edit.span()), edit.replacement()))
                        .toList();
                action.setEdit(new WorkspaceEdit(Map.of(document.uri(), edits)));
                actions.add(action);
            }
        }
        return actions;
    }
}
