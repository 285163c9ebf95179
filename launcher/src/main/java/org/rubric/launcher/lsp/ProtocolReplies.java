package org.rubric.launcher.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Span;
import org.rubric.toolkit.completion.CallSignature;
import org.rubric.toolkit.completion.Cursor;
import org.rubric.toolkit.completion.Word;
import org.rubric.toolkit.editing.EditorCursor;

/** Builds the protocol's replies. They are all plain text, because users' labels are not Markdown. */
final class ProtocolReplies {
    private ProtocolReplies() {}

    static org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic problem) {
        return new org.eclipse.lsp4j.Diagnostic(
                LinePositions.range(problem.span()),
                problem.sentence(),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "rubric",
                problem.code());
    }

    static List<CompletionItem> completions(EditorCursor editorCursor) {
        Cursor.Proposals proposals = editorCursor.cursor().proposals();
        Range range = LinePositions.range(proposals.typed());
        List<CompletionItem> items = new ArrayList<>();
        // The protocol does not allow this edit to span lines, but a text in quotes may span them.
        if (range.getStart().getLine() != range.getEnd().getLine()) {
            return items;
        }
        for (Word word : proposals.words()) {
            CompletionItem item = new CompletionItem(word.text());
            item.setKind(kind(word.category()));
            item.setDetail(word.detail());
            if (!word.help().isEmpty()) {
                item.setDocumentation(word.help());
            }
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            item.setTextEdit(
                    Either.forLeft(new TextEdit(range, editorCursor.quoting().spell(word.text()))));
            items.add(item);
        }
        return items;
    }

    private static CompletionItemKind kind(Word.Category category) {
        return switch (category) {
            case PART -> CompletionItemKind.Module;
            case VALUE -> CompletionItemKind.Field;
            case FIELD -> CompletionItemKind.Property;
            case VARIABLE -> CompletionItemKind.Variable;
            case CODE -> CompletionItemKind.EnumMember;
            case FUNCTION -> CompletionItemKind.Function;
            case KEYWORD -> CompletionItemKind.Keyword;
            case FILE -> CompletionItemKind.File;
        };
    }

    static Hover hover(Cursor.Meaning meaning) {
        Word word = meaning.word();
        String title = word.category() == Word.Category.FUNCTION ? word.detail() : word.text() + ": " + word.detail();
        return new Hover(
                new MarkupContent(MarkupKind.PLAINTEXT, word.help().isEmpty() ? title : title + "\n\n" + word.help()),
                LinePositions.range(meaning.span()));
    }

    /** An editor that takes no offsets looks for each parameter's name in the label. */
    static SignatureHelp signature(CallSignature usage, boolean byOffsets) {
        List<ParameterInformation> parameters = new ArrayList<>();
        for (Span name : usage.parameters()) {
            ParameterInformation parameter = new ParameterInformation(name.text());
            if (byOffsets) {
                parameter.setLabel(Tuple.two(name.start(), name.end()));
            }
            parameters.add(parameter);
        }
        Word function = usage.function();
        return new SignatureHelp(
                List.of(new SignatureInformation(function.detail(), function.help(), parameters)), 0, usage.active());
    }
}
