package org.rubric.check.signal;

import java.util.Locale;
import org.rubric.model.value.Kind;

/** The functions of signals and conditions, declared once. */
public enum SignalFunction {
    ANYOF("anyof(field, [list])", Kind.BOOLEAN, "Whether the set has any member of the list."),
    ALLOF("allof(field, [list])", Kind.BOOLEAN, "Whether the set has every member of the list."),
    NONEOF("noneof(field, [list])", Kind.BOOLEAN, "Whether the set has no member of the list."),
    SPLITAT("splitat(field, index)", Kind.TEXT, "The member at an index from 0, as text. Past the end it is an error."),
    STRLEN("strlen(field)", Kind.NUMBER, "How many characters the text has.");

    private final String usage;
    private final Kind result;
    private final String help;

    SignalFunction(String usage, Kind result, String help) {
        this.usage = usage;
        this.result = result;
        this.help = help;
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String usage() {
        return usage;
    }

    public Kind result() {
        return result;
    }

    public String help() {
        return help;
    }
}
