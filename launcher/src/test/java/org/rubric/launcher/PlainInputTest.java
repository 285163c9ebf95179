package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a newcomer types into {@code eval} and the prompt. */
class PlainInputTest {
    private static Execution typed(String lines, Object... arguments) {
        return Execution.withInput(lines.getBytes(UTF_8), arguments);
    }

    @Test
    void evalAnswersEachLine() {
        assertThat(typed("\uFEFF1 + a\r\n\r\n\"é\" & \"!\"", "eval", "--set", "a=2"))
                .isEqualTo(new Execution(0, "3\né!\n", ""));
    }

    @Test
    void evalGoesOnAfterAnError() {
        Execution run = typed("Rond(1)\n2 * 2\n", "eval");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEqualTo("4\n");
        assertThat(run.err()).contains("did you mean Round?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quit", "exit", "Exit", "quit()", ":exit"})
    void thePromptEnds(String word) {
        assertThat(typed("1\n" + word + "\n2\n", "repl")).isEqualTo(new Execution(0, "1\n", ""));
    }

    @Test
    void helpNeedsNoColon() {
        assertThat(typed("help\nhelp Round\n", "repl").out()).contains(":set NAME=VALUE", "Round(number");
    }

    @Test
    void aNameThatIsSetIsStillAValue() {
        assertThat(typed(":set exit=3\nexit\n1\n", "repl").out()).isEqualTo("3\n1\n");
    }
}
