package org.rubric;

import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Temporals;

/** The polyglot options. Empty text means that one is not set. */
public final class Options {
    static final OptionKey<String> NOW = checked(text -> Temporals.instant(text, ZoneOffset.UTC));
    static final OptionKey<String> TIMEZONE = checked(Temporals::zone);
    static final OptionKey<String> BLANKS = checked(BlankMode::parse);
    public static final OptionKey<Boolean> FUNCTION = new OptionKey<>(false);
    public static final OptionKey<String> PARAMETERS = new OptionKey<>("");

    private static final List<OptionDescriptor> SHARED = List.of(
            describe(NOW, "now", "<datetime>", "Fixes the clock (default: the system's)."),
            describe(
                    TIMEZONE,
                    "timezone",
                    "<zone>",
                    "The zone in which a formula's datetimes become dates (default: UTC). A study has its own."),
            describe(
                    BLANKS,
                    "blanks",
                    "as_null|as_zero",
                    "What a blank number is in a formula (default: as_null). A study's rules have their own."));

    static final OptionDescriptors OF_CONTEXT = OptionDescriptors.create(SHARED);
    static final OptionDescriptors OF_SOURCE = OptionDescriptors.create(Stream.concat(
                    SHARED.stream(),
                    Stream.of(
                            describe(
                                    FUNCTION,
                                    "function",
                                    "true|false",
                                    "Makes a formula evaluate to a function of one object with its data."),
                            describe(
                                    PARAMETERS,
                                    "parameters",
                                    "<name>,<name>",
                                    "Makes a formula evaluate to a function of these arguments.")))
            .toList());

    private Options() {}

    private static OptionKey<String> checked(Consumer<String> parser) {
        return new OptionKey<>("", new OptionType<>("text", text -> {
            parser.accept(text);
            return text;
        }));
    }

    private static OptionDescriptor describe(OptionKey<?> key, String name, String usage, String help) {
        return OptionDescriptor.newBuilder(key, RubricLanguage.ID + "." + name)
                .help(help)
                .usageSyntax(usage)
                .category(OptionCategory.USER)
                .stability(OptionStability.STABLE)
                .build();
    }
}
