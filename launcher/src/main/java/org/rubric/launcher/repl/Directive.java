package org.rubric.launcher.repl;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries that start with a colon. */
enum Directive {
    SET("NAME=VALUE", "Gives a name a value; in a study, a path. Alone, lists the names"),
    UNSET("NAME", "Takes a name's value away"),
    DIALECT("DIALECT", "Switches to formula, signal or condition"),
    LOAD("STUDY [DATA...]", "Loads a study or a design, and its data"),
    SUBJECT("ID", "Chooses a subject. Alone, lists them"),
    AT("FORM", "Chooses the form that @Form means, by name or path. Alone, leaves it"),
    FORMS("", "Lists the subject's forms"),
    UNLOAD("", "Puts the study away"),
    HELP("[FUNCTION]", "Shows this list, or what a function does"),
    QUIT("", "Ends, as Ctrl-D does");

    static final String SIGN = ":";

    private final String arguments;
    private final String help;

    Directive(String arguments, String help) {
        this.arguments = arguments;
        this.help = help;
    }

    static @Nullable Directive find(String word) {
        return Stream.of(values())
                .filter(directive -> directive.word().equalsIgnoreCase(word))
                .findFirst()
                .orElse(null);
    }

    static List<String> words() {
        return Stream.of(values()).map(Directive::word).toList();
    }

    String word() {
        return SIGN + name().toLowerCase(Locale.ROOT);
    }

    String usage() {
        return (word() + " " + arguments).strip();
    }

    boolean accepts(String given) {
        return given.isEmpty() ? this != UNSET && this != DIALECT && this != LOAD : !arguments.isEmpty();
    }

    String help() {
        return help;
    }
}
