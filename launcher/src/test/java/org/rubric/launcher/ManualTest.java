package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    /** A command whose output is shown. The workbench runs until it is stopped, so no page can show all that it prints. */
    private static final Pattern SHOWN_COMMAND = Pattern.compile("(?m)^\\$ (bin/)?rubric (?!workbench)");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void commandsPrintWhatIsShown(String page) throws IOException {
        assertThat(new Manual(folder).follow(page)).isPositive();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachExampleHasTestsThatPass(Path example) {
        Execution run = Execution.of("test", example);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(Folder.CHECKOUT);
                Stream<Path> docs = Files.list(Folder.CHECKOUT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    static List<String> pagesWithCommands() throws IOException {
        List<String> names = new ArrayList<>();
        for (Path page : pages()) {
            if (page.getParent().endsWith("docs")
                    && SHOWN_COMMAND.matcher(Files.readString(page)).find()) {
                names.add(page.getFileName().toString());
            }
        }
        return names;
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Folder.CHECKOUT.resolve("examples"))) {
            return folders.filter(Files::isDirectory).toList();
        }
    }
}
