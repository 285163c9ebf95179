package org.rubric.launcher.repl;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The prompt's own commands, which start with a colon. */
enum Directive {
    SET("NAME=VALUE", "Gives a value to a name, or in a study to a path. :set alone lists the names"),
    UNSET("NAME", "Removes a name's value"),
    DIALECT("DIALECT", "Switches to formula, signal or condition"),
    LOAD("STUDY [DATA...]", "Loads a study or a design, and its data"),
    SUBJECT("ID", "Chooses a subject. :subject alone lists the subjects"),
    AT("FORM", "Chooses the form that @Form means, by name or path. :at alone leaves the form"),
    FORMS("", "Lists the subject's forms"),
    UNLOAD("", "Closes the study"),
    HELP("[FUNCTION]", "Shows this list, or what a function does"),
    QUIT("", "Ends the session, as exit and Ctrl-D do");

    static final String SIGN = ":";

    private final String arguments;
    private final String help;

    Directive(String arguments, String help) {
        this.arguments = arguments;
        this.help = help;
    }

    static @Nullable Directive find(String word) {
        return Stream.of(values())
                .filter(directive -> directive.word().equalsIgnoreCase(word)
                        || (directive == QUIT && word.equalsIgnoreCase(SIGN + "exit")))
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
