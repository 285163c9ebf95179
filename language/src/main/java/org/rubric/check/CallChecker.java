package org.rubric.check;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Owner;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Temporals;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Fix;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;

/** Checks a call against its function's declaration, works out its type, and supplies the arguments left to the language. */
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
            arguments.add(bareUtc ? Term.Constant.of(UTC, argument.span()) : checker.check(argument));
        }
        if (function == null || !usable) {
            return Term.Constant.invalid(call.span());
        }
        int errors = diagnostics.errorCount();
        for (int i = 0; i < count; i++) {
            checker.require(function.param(i, count), function.spelling(), arguments.get(i));
            checkName(function.param(i, count), arguments.get(i));
        }
        if (diagnostics.errorCount() > errors) {
            return Term.Constant.invalid(call.span());
        }
        Type type = type(function, arguments, call.span());
        supply(function, arguments, call.span());
        return new Term.Call(function, arguments, type, call.span());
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
        } else if (scope.mindsLetterCase() && !function.spelling().equals(call.name())) {
            diagnostics.warning(
                    "function-case",
                    call.nameSpan(),
                    "the vendor's system may not know " + call.name() + " in this letter case",
                    "write " + function.spelling(),
                    Fix.replace(call.nameSpan(), function.spelling()));
        }
        return function;
    }

    /** Holds a zone or a list of holidays that is named outright to those that exist. */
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
            case IF -> branches(function, arguments, 1);
            case IF_BLANK, IF_NULL -> branches(function, arguments, 0);
            case CASE -> {
                List<Term> results = new ArrayList<>();
                for (int i = 1; i < arguments.size(); i++) {
                    if (function.param(i, arguments.size()) == Param.SINGLE) {
                        checker.operation(
                                Operator.EQUAL,
                                arguments.get(0).type(),
                                arguments.get(i),
                                arguments.get(i).span());
                    } else {
                        results.add(arguments.get(i));
                    }
                }
                Type type = branches(function, results, 0);
                for (int i = 1, result = 0; i < arguments.size(); i++) {
                    if (function.param(i, arguments.size()) == Param.BRANCH) {
                        arguments.set(i, results.get(result++));
                    }
                }
                yield type;
            }
            case MIN, MAX -> Type.of(common(function, arguments, false).kind());
            case FIRST, LAST -> mixed(arguments);
            case NO_BLANKS -> mixed(arguments).withList(true);
            case GET_ALL_MATCHES -> {
                requireComparable(arguments.subList(0, 2));
                yield arguments.get(2).type().withList(true);
            }
            case COUNT_IF, FIND_VALUE, INCLUDES, ALL_EQUAL -> {
                requireComparable(arguments);
                yield declared;
            }
            case IN_WINDOW -> {
                requireComparable(arguments.subList(0, 2));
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

    /** The type of a choice among the terms from an index on. An empty text among other kinds becomes their blank. */
    private Type branches(Builtin function, List<Term> arguments, int from) {
        List<Term> branches = arguments.subList(from, arguments.size());
        List<Term> typed = branches.stream()
                .filter(branch -> !FormulaChecker.isEmptyText(branch))
                .toList();
        if (typed.isEmpty()) {
            return Type.of(Kind.TEXT);
        }
        Type type = common(function, typed, true);
        boolean lists = typed.stream().anyMatch(branch -> branch.type().list());
        Type result = typed.stream().anyMatch(branch -> branch.type().isUnknown())
                ? Type.UNKNOWN
                : mixed(typed).withList(lists);
        branches.replaceAll(branch ->
                FormulaChecker.isEmptyText(branch) ? new Term.Constant(Blank.BLANK, type, branch.span()) : branch);
        return result;
    }

    /** The first known kind, to which the other terms are held. */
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
    private void requireComparable(List<Term> terms) {
        List<Term> typed = terms.stream()
                .filter(term -> !FormulaChecker.isEmptyText(term) && term.type().kind() != Kind.UNKNOWN)
                .toList();
        for (Term term : typed) {
            Kind first = typed.get(0).type().kind();
            if (!Operations.alike(first, term.type().kind())) {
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
                }
            }
            case SITE_DATE_TIME, SITE_DATE_VALUE ->
                arguments.add(new Term.Zone(List.of(scope.zoneOf(Owner.SITE, span)), span));
            default -> {}
        }
    }

    private Term usersZone(Span span) {
        return new Term.Zone(List.of(scope.zoneOf(Owner.USER, span), scope.zoneOf(Owner.SITE, span)), span);
    }
}
