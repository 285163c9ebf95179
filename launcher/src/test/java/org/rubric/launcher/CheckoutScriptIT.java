package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script at the top of a checkout, with a stand-in for Maven that hands over the zip which is already built. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutScriptIT {
    private Distribution shell;
    private Folder checkout;

    @BeforeEach
    void makeCheckout(@TempDir Path temp) throws IOException {
        shell = new Distribution(temp);
        checkout = new Folder(temp.resolve("a checkout"));
        for (String script : List.of("rubric", "launcher/src/dist/lib/find-java.sh")) {
            checkout.write(script, Files.readString(Folder.CHECKOUT.resolve(script)));
        }
        Stream.of(
                        "pom.xml",
                        ".mvn/jvm.config",
                        "language/pom.xml",
                        "launcher/pom.xml",
                        "schemas/a.schema.json",
                        "language/src/main/A.java",
                        "language/src/main/B.java",
                        "launcher/src/main/C.java")
                .forEach(source -> checkout.write(source, ""));
        String zip = Distribution.quote(
                Path.of("target/rubric-" + Distribution.VERSION + ".zip").toAbsolutePath());
        checkout.write(
                "tools/mvn",
                "#!/bin/sh\necho maven ran; cat; sleep 1; [ ! -e broken ] && mkdir -p launcher/target && cp " + zip
                        + " launcher/target\n");
    }

    @Test
    void buildsOnceEvenWhenTwoStartTogether() throws Exception {
        Execution both = run("./rubric eval 1 & ./rubric eval 1; wait; ./rubric eval 1");
        assertThat(both.out()).isEqualTo("1\n1\n1\n");
        assertThat(both.err()).containsOnlyOnce("maven ran");
    }

    @Test
    void rebuildsAfterAChangeOrADeletion() throws Exception {
        Execution builds = run(
                "./rubric -V; echo x > language/src/main/A.java; ./rubric -V; rm language/src/main/B.java; ./rubric -V");
        assertThat(builds.err().lines().filter("maven ran"::equals)).hasSize(3);
    }

    @Test
    void leavesStandardInputToTheCommandAndWorksThroughALink() throws Exception {
        Execution eval =
                run("ln -s ../rubric tools/link; cd language; echo '{\"expression\": \"2\"}' | link eval --jsonl");
        assertThat(eval.out()).isEqualTo("{\"type\":\"number\",\"value\":2}\n");
    }

    @Test
    void recoversFromAFailedBuildAndFromALockLeftBehind() throws Exception {
        Execution runs =
                run("touch broken; ./rubric eval 1; echo status $?; rm broken; mkdir .build-lock; ./rubric eval 1");
        assertThat(runs.out()).isEqualTo("status 2\n1\n");
        assertThat(runs.err()).containsOnlyOnce("the build failed");
    }

    private Execution run(String line) throws Exception {
        return shell.shell("cd " + Distribution.quote(checkout.path())
                + "; chmod +x rubric tools/mvn; PATH=$PWD/tools:$PATH; " + line);
    }
}
