package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JUnitFileTest {
    @TempDir
    Path folder;

    @Test
    void theStudyUnderTestIsNotOverwritten() throws IOException {
        Path example = Folder.CHECKOUT.resolve("examples/odm");
        Path study = Files.copy(example.resolve("study.xml"), folder.resolve("study.xml"));
        Files.copy(example.resolve("study.test.yaml"), folder.resolve("study.test.yaml"));
        for (Path tests : List.of(folder, folder.resolve("missing"))) {
            Execution run = Execution.of("test", tests, "--junit", study);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("it is an ODM study");
            assertThat(study).hasSameBinaryContentAs(example.resolve("study.xml"));
        }
    }

    @Test
    void rulesAreNotOverwrittenThroughALink() throws IOException {
        Path script = Files.writeString(folder.resolve("one.formula"), "1");
        Files.writeString(folder.resolve("one.test.yaml"), "test: one.formula\ncases:\n  one: {expect: 1}\n");
        Execution run = Execution.of("test", folder, "--junit", Files.createLink(folder.resolve("out.xml"), script));
        assertThat(run.err()).contains("it is an input of this run");
        assertThat(script).hasContent("1");
    }

    @Test
    void aRunThatCannotStartLeavesAnErrorInPlaceOfAnEarlierPass() {
        Path xml = folder.resolve("results.xml");
        assertThat(Execution.of("test", Folder.CHECKOUT.resolve("examples/clearance"), "--junit", xml)
                        .status())
                .isZero();
        assertThat(xml).content().contains("errors=\"0\"");
        assertThat(Execution.of("test", folder, "--junit", xml).status()).isEqualTo(2);
        assertThat(xml).content().contains("tests=\"1\" failures=\"0\" errors=\"1\"", "no test was found");
    }
}
