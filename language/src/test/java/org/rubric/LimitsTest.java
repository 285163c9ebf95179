package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

class LimitsTest {
    private final Context context =
            Context.newBuilder("rubric").allowHostAccess(HostAccess.ALL).build();

    @AfterEach
    void close() {
        context.close();
    }

    private Value eval(String formula) {
        return context.eval("rubric", formula);
    }

    private void assertRefused(String formula, String words) {
        PolyglotException error = catchThrowableOfType(PolyglotException.class, () -> eval(formula));
        assertThat(error).hasMessageContaining(words);
        assertThat(error.isInternalError() || error.isResourceExhausted()).isFalse();
    }

    @Test
    void aChainOfAnyLengthCostsNoStack() {
        assertThat(eval("0.1" + " + 0.1".repeat(4999)).asInt()).isEqualTo(500);
        assertThat(eval("1 = 2 || ".repeat(5000) + "true").asBoolean()).isTrue();
        assertThat(eval("Length('a'" + " & 'a'".repeat(4999) + ")").asInt()).isEqualTo(5000);
        assertThat(eval("Sum(1" + ",1".repeat(40_000) + ")").asInt()).isEqualTo(40_001);
    }

    @Test
    void nestingWorksUpToTheLimit() {
        assertThat(eval("If(false, 0, ".repeat(256) + "7" + ")".repeat(256)).asInt())
                .isEqualTo(7);
        assertThat(eval("If(true && 1 = ".repeat(256) + "1" + ", 1, 0)".repeat(256))
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aNumberHasAtMostAThousandDigits() {
        assertThat(eval("0." + "3".repeat(900) + " * 3").asInt()).isEqualTo(1);
        assertRefused("0." + "3".repeat(90_000), "more digits than the limit of 1,000");
        assertRefused("Value('0." + "3".repeat(90_000) + "')", "more digits than the limit of 1,000");
    }

    @Test
    void aFloodOfErrorsIsCutOff() {
        for (String junk : List.of("?", "1 ", ") ")) {
            PolyglotException error = catchThrowableOfType(PolyglotException.class, () -> eval(junk.repeat(40_000)));
            assertThat(error.getGuestObject().getMember("diagnostics").getArraySize())
                    .isBetween(20L, 21L);
        }
        Diagnostics diagnostics = new Diagnostics();
        SourceText text = SourceText.of("a.yaml", "x".repeat(50_000));
        IntStream.range(0, 50_000).forEach(i -> diagnostics.error("yaml", text.span(i, i + 1), "wrong"));
        assertThat(diagnostics.list())
                .hasSize(40_001)
                .last()
                .extracting(Diagnostic::code)
                .isEqualTo("too-many-errors");
    }

    @Test
    void deeperNestingIsRefused() {
        assertRefused("(".repeat(257) + "1" + ")".repeat(257), "256 levels");
        assertRefused("Abs(".repeat(20_000), "256 levels");
        assertRefused(
                "If(false || true && '11' = 1 & 0 + 1 * 1 ^ ".repeat(256) + "1" + ", 1, 0)".repeat(256), "800 levels");
        assertRefused("(".repeat(256) + "1" + " ^ 1 * 1 + 1 & 1 = 1)".repeat(256), "800 levels");
        assertRefused("-".repeat(50_000) + "1", "256 levels");
        assertRefused("#define a0 1\n" + defines(300, "Abs(a%d)") + "a300", "256 levels");
    }

    @Test
    void definesCannotMultiplyAFormulaPastTheLimit() {
        assertRefused("#define a0 1\n" + defines(60, "a%1$d + a%1$d") + "a60", "250,000");
    }

    private static String defines(int count, String target) {
        return IntStream.range(0, count)
                .mapToObj(n -> "#define a" + (n + 1) + " " + String.format(Locale.ROOT, target, n) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aLongerSourceIsRefused() {
        assertThat(eval("1" + " ".repeat(99_999)).asInt()).isEqualTo(1);
        assertRefused("1" + " ".repeat(100_000), "100,000 characters");
    }

    @Test
    void textGrowsOnlyToTheLimit() {
        context.getBindings("rubric").putMember("half", "😀".repeat(500_000));
        assertThat(eval("Length(half & half)").asInt()).isEqualTo(1_000_000);
        assertRefused("half & half & 'a'", "1,000,000 characters");
        assertRefused("Substitute(half, '😀', half)", "1,000,000 characters");
    }

    @Test
    void aLongTextIsFoundAmongNearMisses() {
        context.getBindings("rubric").putMember("sought", "a".repeat(300_000) + "b");
        context.getBindings("rubric").putMember("within", "a".repeat(900_000) + "bc");
        assertThat(eval("Find(sought, within) & Find(sought & 'a', within) & Right(Substitute(within, sought, '-'), 3)")
                        .asString())
                .isEqualTo("6000010a-c");
    }

    @Test
    void aListThatHoldsItselfIsRefused() {
        Object[] list = new Object[1];
        list[0] = list;
        context.getBindings("rubric").putMember("list", list);
        assertRefused("Count(list)", "256 levels");
    }
}
