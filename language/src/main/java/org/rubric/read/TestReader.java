package org.rubric.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Owner;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;

/** Reads {@code *.test.yaml}. */
public final class TestReader {
    /** The keys that hold data. Each kind of rule file takes some of them. */
    public static final List<String> DATA_KEYS = Stream.concat(
                    Stream.of("data", "answers", "submissions", "events", "links", "seen"),
                    Stream.of(Owner.values()).map(Owner::key))
            .toList();

    public static final String NOW = "now";
    public static final String TIMEZONE = "timezone";
    public static final String BLANKS = "blanks";
    public static final List<String> SETTINGS = List.of(NOW, TIMEZONE, BLANKS);

    static final String EXPECT = "expect";
    static final String EXPECT_NOT = "expect_not";

    private final Diagnostics diagnostics;
    private final Map<String, Tree.Mapping> earlier = new LinkedHashMap<>();
    private final List<TestSuite.Case> cases = new ArrayList<>();

    private TestReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Whether a file's name says that it holds tests. */
    public static boolean isTestName(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.test\\.ya?ml");
    }

    /** The tests, or null if the file has an error. */
    public static @Nullable TestSuite read(SourceText file, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Tree tree = YamlParser.parse(file, diagnostics);
        if (tree == null) {
            return null;
        } else if (!(tree instanceof Tree.Mapping mapping) || mapping.get("test") == null) {
            diagnostics.error(
                    "missing-key",
                    tree.span(),
                    "this is not a file of tests",
                    "begin one with a line such as test: study.yaml");
            return null;
        }
        Section top = new Section(SourceText.standingFor(tree.span(), "a file of tests"), tree, diagnostics);
        SourceText rules = top.require("test").source();
        Section base = top.get("base");
        Tree.Mapping shared = Overlay.of(given(top, SETTINGS), given(base, DATA_KEYS));
        base.finish();
        Section written = top.require("cases");
        TestReader reader = new TestReader(diagnostics);
        written.members().forEach(each -> reader.read(each, shared));
        top.finish();
        if (reader.cases.isEmpty() && diagnostics.errorCount() == errors) {
            diagnostics.error("no-test", written.span(), "this file has no case");
        }
        return rules == null || diagnostics.errorCount() > errors ? null : new TestSuite(rules, reader.cases);
    }

    private static Tree.Mapping given(Section section, List<String> keys) {
        List<Tree.Member> members = new ArrayList<>();
        for (String key : keys) {
            Section member = section.get(key);
            Tree value = member.tree();
            if (value != null) {
                members.add(new Tree.Member(Overlay.word(member.span(), key), value));
            }
        }
        return new Tree.Mapping(members, section.span());
    }

    private void read(Section written, Tree.Mapping shared) {
        Tree.Mapping given = Overlay.of(start(written.get("like").source(), shared), given(written, SETTINGS));
        given = Overlay.of(given, given(written, DATA_KEYS));
        earlier.put(written.name(), given);
        List<TestSuite.Claim> claims = new ArrayList<>(claims(written.get(EXPECT), true));
        claims.addAll(claims(written.get(EXPECT_NOT), false));
        SourceText table = written.get("table").source();
        written.finish();
        TestSuite.Case whole = new TestSuite.Case(written.name(), written.span(), given, List.of(), claims);
        for (TestSuite.Case each : table == null ? List.of(whole) : new CaseTable(whole, diagnostics).rows(table)) {
            if (each.claims().isEmpty()
                    && written.get(EXPECT).tree() instanceof Tree.Sequence empty
                    && empty.elements().isEmpty()) {
                cases.add(new TestSuite.Case(
                        each.name(),
                        each.span(),
                        each.given(),
                        each.cells(),
                        List.of(new TestSuite.Claim(false, empty, false))));
                continue;
            }
            cases.add(each);
            if (each.claims().isEmpty()) {
                diagnostics.error(
                        "no-expectation",
                        each.span(),
                        "this case expects nothing, so it cannot fail",
                        table == null
                                ? "add expect: or expect_not:, or write expect: [] if nothing must be raised"
                                : "fill in a column headed expect");
            }
        }
    }

    private Tree.Mapping start(@Nullable SourceText like, Tree.Mapping shared) {
        if (like != null && !earlier.containsKey(like.text())) {
            diagnostics.error(
                    "unknown-case",
                    like.whole(),
                    "there is no case " + like.text() + " before this one",
                    Suggestions.hint(like.text(), earlier.keySet()));
        }
        return like == null ? shared : earlier.getOrDefault(like.text(), shared);
    }

    private static List<TestSuite.Claim> claims(Section section, boolean wanted) {
        return section.elements().stream()
                .flatMap(element -> Stream.ofNullable(element.tree()))
                .map(outcome -> new TestSuite.Claim(wanted, outcome, false))
                .toList();
    }
}
