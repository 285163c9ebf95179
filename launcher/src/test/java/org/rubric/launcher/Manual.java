package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Follows a page of the manual in a folder of its own. A block that names a file writes it, a diff changes one, and a console
 * block runs its commands. Commands with a pipe need a shell, and are left to {@link DistributionIT}.
 */
record Manual(Path folder) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: (\\S+))?\n(.*?)^```$");
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^\\$ (?:bin/)?rubric (?!workbench|.* \\| )(.*)\n((?:(?!\\$ ).*\n)*)");
    private static final Pattern WORD = Pattern.compile("(['\"])(.*?)\\1|(\\S+)");
    private static final Pattern FILE =
            Pattern.compile("[\\w.-]+\\.(yaml|json|jsonl|csv|html|xlsx|xml|formula|signal)");

    /** Returns the number of commands, each of which has printed what the page shows. */
    int follow(String page) throws IOException {
        int commands = 0;
        String text = Files.readString(Folder.CHECKOUT.resolve("docs").resolve(page));
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            if (block.group(1).equals("diff") && block.group(2) != null) {
                change(folder.resolve(block.group(2)), block.group(3));
            } else if (block.group(2) != null) {
                new Folder(folder).write(block.group(2), block.group(3).replace(" examples/", " " + examples()));
            } else if (block.group(1).equals("console")) {
                for (MatchResult command :
                        COMMAND.matcher(block.group(3)).results().toList()) {
                    assertThat(run(command.group(1))).as(command.group(1)).isEqualTo(command.group(2));
                    commands++;
                }
            }
        }
        return commands;
    }

    private static String examples() {
        return Folder.CHECKOUT.resolve("examples") + File.separator;
    }

    private static void change(Path file, String diff) throws IOException {
        String before = Files.readString(file);
        assertThat(before).contains(side(diff, "-"));
        Files.writeString(file, before.replace(side(diff, "-"), side(diff, "+")));
    }

    private static String side(String diff, String sign) {
        return diff.lines()
                .filter(line -> line.startsWith(sign))
                .map(line -> line.substring(1))
                .collect(Collectors.joining("\n"));
    }

    private String run(String line) {
        Execution run = Execution.of(WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(2) : argument(word.group(3)))
                .toArray());
        return (run.err() + run.out())
                .replace(folder + File.separator, "")
                .replace(Folder.CHECKOUT + File.separator, "")
                .replace(File.separatorChar, '/');
    }

    private Object argument(String word) {
        return word.startsWith("examples")
                ? Folder.CHECKOUT.resolve(word)
                : FILE.matcher(word).matches() ? folder.resolve(word) : word;
    }
}
