package org.rubric.check;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Owner;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Temporals;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Fix;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;

/**
 * Checks a call against its function's declaration, works out its type, and adds the arguments that the language
 * supplies, such as the clock.
 */
final class CallChecker {
    private static final String UTC = "UTC";

    private final FormulaChecker checker;
    private final Scope scope;
    private final Diagnostics diagnostics;

    CallChecker(FormulaChecker checker, Scope scope, Diagnostics diagnostics) {
        this.checker = checker;
        this.scope = scope;
        this.diagnostics = diagnostics;
    }

    Term check(Expr.Call call) {
        Builtin function = function(call);
        int count = call.arguments().size();
        boolean usable = function != null && function.takes(count);
        List<Term> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            boolean bareUtc = argument instanceof Expr.Reference
                    && argument.span().text().equals(UTC)
                    && (function == null || !usable || function.param(arguments.size(), count) == Param.ZONE);
            arguments.add(bareUtc ? Term.Constant.of(UTC, argument.span()) : checker.term(argument));
        }
        if (function == null || !usable) {
            return Term.Constant.invalid(call.span());
        }
        int errors = diagnostics.errorCount();
        for (int i = 0; i < count; i++) {
            Param param = function.param(i, count);
            Term argument =
                    param == Param.DATE || param == Param.DATES ? asDate(param, arguments.get(i)) : arguments.get(i);
            checker.require(param, function.spelling(), argument);
            checkName(param, argument);
            arguments.set(i, param == Param.TEXT ? checker.asText(argument) : argument);
        }
        if (diagnostics.errorCount() > errors) {
            return Term.Constant.invalid(call.span());
        }
        Type type = type(function, arguments, call.span());
        supply(function, arguments, call.span());
        return new Term.Call(function, arguments, type, call.span());
    }

    private static Term asDate(Param param, Term argument) {
        return param == Param.DATES && !Conversions.isEditedDate(argument)
                ? UnknownParts.keptIn(argument)
                : Conversions.besideDate(argument);
    }

    private @Nullable Builtin function(Expr.Call call) {
        Builtin function = Builtin.find(call.name());
        if (function == null) {
            diagnostics.unknown(
                    "unknown-function",
                    call.nameSpan(),
                    "there is no function " + call.name(),
                    call.name(),
                    Stream.of(Builtin.values()).map(Builtin::spelling).toList());
            return null;
        }
        int count = call.arguments().size();
        if (!function.takes(count)) {
            diagnostics.error(
                    "argument-count",
                    call.span(),
                    function.spelling() + " cannot take " + count + (count == 1 ? " argument" : " arguments"),
                    "write " + function.usage());
        }
        if (function.topic() == Builtin.Topic.V1) {
            diagnostics.warning(
                    "v1-function",
                    call.nameSpan(),
                    function.spelling() + " is a function of the old formula language",
                    "write " + function.help());
        } else if (scope.isForEdc() && !function.spelling().equals(call.name())) {
            diagnostics.warning(
                    "function-case",
                    call.nameSpan(),
                    "the vendor's system may not know " + call.name() + " in this letter case",
                    "write " + function.spelling(),
                    Fix.replace(call.nameSpan(), function.spelling()));
        }
        return function;
    }

    /** Checks that a zone or a list of holidays exists, where its name is written in the formula. */
    private void checkName(Param param, Term argument) {
        if (!(argument instanceof Term.Constant constant && constant.value() instanceof String name)
                || name.isEmpty()) {
            return;
        }
        if (param == Param.HOLIDAYS && !scope.holidayLists().contains(name)) {
            diagnostics.error(
                    "unknown-holidays",
                    argument.span(),
                    "there is no list of holidays named " + InvalidValueException.quote(name),
                    requireNonNullElse(
                            Suggestions.hint(name, scope.holidayLists()), "a study gives them under holidays:"),
                    Suggestions.fix(argument.span(), name, scope.holidayLists()));
        } else if (param == Param.ZONE) {
            try {
                Temporals.zone(name);
            } catch (InvalidValueException e) {
                diagnostics.unknown(
                        "unknown-zone",
                        argument.span(),
                        e.getMessage(),
                        name,
                        new TreeSet<>(ZoneId.getAvailableZoneIds()));
            }
        }
    }

    private Type type(Builtin function, List<Term> arguments, Span span) {
        Type declared = Type.of(function.result());
        return switch (function) {
            case IF, IF_BLANK, IF_NULL -> branches(function, arguments);
            case CASE -> {
                checkMatches(arguments);
                yield branches(function, arguments);
            }
            case MIN, MAX -> Type.of(common(function, arguments, false).kind());
            case FIRST, LAST -> mixed(arguments);
            case NO_BLANKS -> mixed(arguments).withList(true);
            case GET_ALL_MATCHES -> {
                requireComparable(arguments.subList(0, 2), true);
                yield arguments.get(2).type().withList(true);
            }
            case COUNT_IF, FIND_VALUE, INCLUDES, ALL_EQUAL -> {
                requireComparable(arguments, true);
                yield declared;
            }
            case IN_WINDOW -> {
                requireComparable(arguments.subList(0, 2), false);
                yield declared;
            }
            case TEXT -> {
                if (arguments.size() > 1 && arguments.get(1) instanceof Term.Constant format) {
                    checkFormat(
                            arguments.get(0).type().kind(),
                            format.value().toString().toLowerCase(Locale.ROOT),
                            format.span());
                }
                yield declared;
            }
            case DATE_VALUE -> {
                if (arguments.get(0) instanceof Term.Constant constant
                        && constant.value() instanceof String text
                        && Temporals.parseDated(text, ZoneOffset.UTC) == null) {
                    diagnostics.error(
                            "type-mismatch",
                            constant.span(),
                            Param.DATED.mismatch(function.spelling(), Kind.TEXT.phrase()),
                            "write a date as Date(2024, 1, 31)");
                }
                yield declared;
            }
            case VALUE -> {
                if (!arguments.get(0).type().fits(Kind.TEXT, Kind.NUMBER)) {
                    diagnostics.error(
                            "type-mismatch",
                            arguments.get(0).span(),
                            "Value needs text or a number, but this is "
                                    + arguments.get(0).type().phrase());
                }
                yield declared;
            }
            case MIN_DATE, MAX_DATE, MIN_DATE_TIME, MAX_DATE_TIME ->
                arguments.get(0).type().isUnknown()
                        ? Type.UNKNOWN
                        : declared.withList(arguments.get(0).type().list());
            case DATE_ADD, DATE_TIME_ADD ->
                checker.operation(Operator.ADD, arguments.get(0).type(), arguments.get(1), span);
            default -> declared;
        };
    }

    /** Checks that the value of a {@code Case} can be compared with each match. */
    private void checkMatches(List<Term> arguments) {
        List<Integer> places = IntStream.range(0, arguments.size())
                .filter(i -> Builtin.CASE.param(i, arguments.size()) == Param.SINGLE)
                .boxed()
                .toList();
        List<Term> compared =
                new ArrayList<>(places.stream().map(arguments::get).toList());
        checker.align(compared, Operator.EQUAL);
        for (int i = 0; i < places.size(); i++) {
            arguments.set(places.get(i), compared.get(i));
        }
        for (Term match : compared.subList(1, compared.size())) {
            checker.operation(Operator.EQUAL, compared.get(0).type(), match, match.span());
        }
    }

    private void checkFormat(Kind kind, String format, Span span) {
        boolean ofDates = format.matches("(?s).*(yy|dd|hh|ii).*");
        if (format.contains("h:mm") || format.contains("mm:ss")) {
            diagnostics.warning("format", span, "in a format, mm is the month", "write ii for minutes");
        } else if (kind == Kind.NUMBER
                ? ofDates && !format.matches("(?s).*[0#].*")
                : kind.isTemporal() && !ofDates && format.matches("[0#.,]+")) {
            diagnostics.warning("format", span, "this format is not one for " + kind.phrase(), null);
        }
    }

    /** The type of a choice. An empty text among other kinds becomes their blank. */
    private Type branches(Builtin function, List<Term> arguments) {
        List<Integer> places =
                Branches.indexes(function, arguments.size()).boxed().toList();
        if (scope.isForEdc()
                && places.stream().anyMatch(i -> arguments.get(i).type().kind() == Kind.NUMBER)) {
            places.stream()
                    .filter(i -> Conversions.isTextOfNumber(arguments.get(i)))
                    .forEach(i -> arguments.set(i, Conversions.toNumber(arguments.get(i))));
        }
        List<Term> typed = places.stream()
                .map(arguments::get)
                .filter(branch -> !Branches.isEmptyText(branch))
                .toList();
        if (typed.isEmpty()) {
            return Type.of(Kind.TEXT);
        }
        Type type = common(function, typed, true);
        places.forEach(i -> arguments.set(i, Branches.blankAs(type, arguments.get(i))));
        return typed.stream().anyMatch(branch -> branch.type().isUnknown())
                ? Type.UNKNOWN
                : mixed(typed)
                        .withList(
                                typed.stream().anyMatch(branch -> branch.type().list()));
    }

    /** The first known kind. A term of another kind is reported. */
    private Type common(Builtin function, List<Term> terms, boolean datesMix) {
        Kind common = Kind.UNKNOWN;
        for (Term term : terms) {
            Kind kind = term.type().kind();
            if (common == Kind.UNKNOWN) {
                common = kind;
            } else if (kind != Kind.UNKNOWN && !(datesMix ? Operations.alike(common, kind) : common == kind)) {
                diagnostics.error(
                        "type-mismatch",
                        term.span(),
                        function.spelling() + " cannot mix " + common.phrase() + " and " + kind.phrase(),
                        Operations.alike(common, kind) ? "DateValue(...) gives the date of a datetime" : null);
            }
        }
        return Type.of(common);
    }

    /** The type of one entry among the terms, which is unknown unless they agree. */
    private static Type mixed(List<Term> terms) {
        Kind first = terms.get(0).type().kind();
        boolean agree = terms.stream().allMatch(term -> term.type().kind() == first);
        return agree
                ? new Type(
                        first,
                        false,
                        terms.stream().anyMatch(term -> term.type().partial()))
                : Type.UNKNOWN;
    }

    /** An empty text stands for a blank of any kind here. */
    private void requireComparable(List<Term> terms, boolean searches) {
        checker.align(terms, Operator.EQUAL);
        List<Term> typed = terms.stream()
                .filter(term -> !FormulaChecker.isEmptyText(term) && term.type().kind() != Kind.UNKNOWN)
                .toList();
        for (Term term : typed) {
            Kind first = typed.get(0).type().kind();
            if (!Operations.alike(first, term.type().kind())
                    && !(searches
                            && checker.admitsDateBesideText(first, term.type().kind(), term.span()))) {
                diagnostics.error(
                        "type-mismatch",
                        term.span(),
                        Operations.mismatch(
                                Operator.EQUAL,
                                first.phrase(),
                                term.type().kind().phrase()));
            }
        }
    }

    /** Adds the clock and the zones that a call leaves to the language, so that they are read as any other term is. */
    private void supply(Builtin function, List<Term> arguments, Span span) {
        boolean bare = arguments.isEmpty();
        Term ownZone = arguments.size() == 1 ? Conversions.zoneOf(arguments.get(0)) : null;
        switch (function) {
            case TODAY -> {
                if (bare) {
                    arguments.add(usersZone(span));
                }
            }
            case YEAR, MONTH, DAY, WEEKDAY -> {
                if (bare) {
                    arguments.add(new Term.Call(Builtin.TODAY, List.of(usersZone(span)), Type.of(Kind.DATE), span));
                }
            }
            case HOUR, MINUTE, SECOND -> {
                if (bare) {
                    arguments.add(new Term.Call(Builtin.NOW, List.of(), Type.of(Kind.DATETIME), span));
                    arguments.add(usersZone(span));
                } else if (ownZone != null) {
                    arguments.add(ownZone);
                }
            }
            case DATE_VALUE, START_OF_DAY, MIN_DATE, MAX_DATE -> {
                if (ownZone != null) {
                    arguments.add(ownZone);
                }
            }
            case TEXT -> supplyTextZone(arguments);
            case SITE_DATE_TIME, SITE_DATE_VALUE ->
                arguments.add(new Term.Zone(List.of(scope.zoneOf(Owner.SITE, span)), span));
            default -> {}
        }
    }

    private void supplyTextZone(List<Term> arguments) {
        if (arguments.size() == 1) {
            arguments.set(0, checker.asText(arguments.get(0)));
            return;
        }
        Term zone = checker.zoneToShow(arguments.get(0));
        if (zone != null) {
            arguments.add(zone);
        }
    }

    private Term usersZone(Span span) {
        return new Term.Zone(List.of(scope.zoneOf(Owner.USER, span), scope.zoneOf(Owner.SITE, span)), span);
    }
}
