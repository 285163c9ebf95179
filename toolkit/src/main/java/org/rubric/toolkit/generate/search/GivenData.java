package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.read.TestSuite;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.TestCaseData;

/** Reads the data of a generated case as {@code rubric test} will read it from the file. */
public final class GivenData {
    private static final Span PLACE = SourceText.of("generated case", "").whole();

    /** Text is quoted in the file, so that it is never taken for a number or a blank. */
    private static final Span QUOTED = SourceText.of("generated case", "\"").whole();

    private GivenData() {}

    /** Returns null if the rules refuse the data. */
    public static <S> @Nullable S read(RuleSet<S> rules, Map<String, Object> given) {
        Diagnostics diagnostics = Diagnostics.withoutLint();
        TestSuite.Case written = new TestSuite.Case("", PLACE, (Tree.Mapping) tree(given), List.of(), List.of());
        S data = rules.readCase(new TestCaseData(written, diagnostics), rules.zone(RunOptions.DEFAULT.settings()));
        return diagnostics.hasErrors() ? null : data;
    }

    private static Tree tree(Object value) {
        if (value instanceof Map<?, ?> members) {
            List<Tree.Member> written = new ArrayList<>();
            members.forEach((name, member) -> written.add(new Tree.Member(scalar(name.toString()), tree(member))));
            return new Tree.Mapping(written, PLACE);
        } else if (value instanceof List<?> elements) {
            return new Tree.Sequence(elements.stream().map(GivenData::tree).toList(), PLACE);
        }
        return scalar(value);
    }

    private static Tree.Scalar scalar(Object value) {
        return new Tree.Scalar(
                SourceText.of("", ValueText.of(value)), value instanceof String ? QUOTED : PLACE, value == Blank.BLANK);
    }
}
