package org.rubric.toolkit.rules;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.ValueText;
import org.rubric.read.Json;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Template;

/** Builds a {@link Declaration} from its parts. A part that is null or empty is left out. */
public final class DeclarationBuilder {
    private final Map<String, Wording> byKey = new LinkedHashMap<>();
    private final FormulaParser.Defines defines = new FormulaParser.Defines();

    public DeclarationBuilder text(String key, @Nullable Object value) {
        String text = value == null ? "" : value instanceof SourceText source ? source.text() : ValueText.of(value);
        return put(key, text, text);
    }

    public DeclarationBuilder textIf(boolean applies, String key, Object value) {
        return applies ? text(key, value) : this;
    }

    public DeclarationBuilder zone(ZoneId zone) {
        return text("timezone", zone.normalized().equals(ZoneOffset.UTC) ? "UTC" : zone.getId());
    }

    public DeclarationBuilder list(String key, Collection<?> values) {
        return put(key, joined(values.stream()), Json.write(values));
    }

    /** For values whose order does not matter. */
    public DeclarationBuilder set(String key, Collection<?> values) {
        return put(
                key,
                joined(values.stream()),
                Json.write(values.stream().map(ValueText::of).sorted().toList()));
    }

    private static String joined(Stream<?> values) {
        return values.map(ValueText::of).collect(Collectors.joining(", "));
    }

    /** A formula of a rule, which may use the defines of the formulas added before it. */
    public DeclarationBuilder formula(String key, @Nullable SourceText source) {
        return source == null ? this : put(key, source.text().strip(), inRule(source));
    }

    public DeclarationBuilder paths(String key, List<SourceText> paths) {
        return put(
                key,
                joined(paths.stream().map(path -> path.text().strip())),
                Json.write(paths.stream().map(this::inRule).sorted().toList()));
    }

    public DeclarationBuilder message(String key, SourceText source) {
        Template template = Template.parse(source, new Diagnostics());
        return put(
                key,
                source.text(),
                Json.write(List.of(
                        template.words(),
                        template.holes().stream().map(this::inRule).toList())));
    }

    public DeclarationBuilder expression(
            String key, @Nullable SourceText source, BiFunction<SourceText, Diagnostics, Expr> parser) {
        return source == null ? this : put(key, source.text().strip(), NormalizedExpression.of(source, parser));
    }

    private String inRule(SourceText source) {
        return NormalizedExpression.of(
                source, (text, diagnostics) -> FormulaParser.parseInRule(text, diagnostics, defines));
    }

    private DeclarationBuilder put(String key, String text, String meaning) {
        if (!text.isEmpty()) {
            byKey.put(key, new Wording(text, meaning));
        }
        return this;
    }

    public Declaration ofRule(String name, String where) {
        return new Declaration(true, name, where, byKey);
    }

    public Declaration ofDesign(String name, String where) {
        return new Declaration(false, name, where, byKey);
    }
}
