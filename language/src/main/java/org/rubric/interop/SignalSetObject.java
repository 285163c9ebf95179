package org.rubric.interop;

import com.oracle.truffle.api.source.Source;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rubric.RubricContext;
import org.rubric.RubricLanguage;
import org.rubric.Settings;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalChecker;
import org.rubric.check.signal.SignalDialect;
import org.rubric.journey.SignalIndex;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.value.ValueText;
import org.rubric.nodes.Environment;
import org.rubric.nodes.JavaCaller;
import org.rubric.nodes.Sources;
import org.rubric.nodes.host.Fields;
import org.rubric.nodes.signal.EventObject;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** What a source of the signal set's type evaluates to: the means to compile a set of signals, and to build events. */
public final class SignalSetObject {
    private SignalSetObject() {}

    public static Object compiler(RubricLanguage language, RubricContext context, Settings settings) {
        Environment environment = settings.in(context)
                .environment(context, ZoneOffset.UTC, Map.of())
                .get();
        return new Fields(Map.of(
                "compile",
                new Operation(context, 1, 1, arguments -> compile(language, context, environment, arguments.map(0))),
                "event",
                new Operation(context, 1, 1, arguments -> new EventObject(SignalEvent.of(arguments.map(0)))),
                "eventInJava",
                new Operation(
                        context, 1, 1, arguments -> context.env().asGuestValue(SignalEvent.of(arguments.map(0))))));
    }

    /** Each signal is a source of its own, under its name. */
    private static Object compile(
            RubricLanguage language, RubricContext context, Environment environment, Map<String, Object> signals) {
        Diagnostics diagnostics = Diagnostics.withoutLint();
        Map<String, Term> terms = new LinkedHashMap<>();
        signals.forEach((name, text) -> terms.put(
                name,
                SignalChecker.test(
                        SourceText.of(name, ValueText.of(text)), SignalDialect.SIGNAL, diagnostics.inRule(name))));
        InvalidSourceException.throwIfErrors(
                "check", Source.newBuilder(RubricLanguage.ID, "", "").build(), diagnostics);
        SignalIndex index = new SignalIndex(language, Sources.ofDesign(RubricLanguage.ID), terms);
        return new Fields(Map.of(
                "diagnostics",
                Fields.ofDiagnostics(diagnostics.list()),
                "inJava",
                new Operation(
                        context,
                        1,
                        1,
                        arguments -> context.env()
                                .asGuestValue(new DirectSignals(
                                        index, environment.calledBy(arguments.java(0, JavaCaller.class))))),
                "match",
                new Operation(context, 1, 1, arguments -> {
                    SignalIndex.Matches matches = index.match(environment, arguments.asGiven(0));
                    return Map.of("names", matches.names(), "errors", matches.errors());
                })));
    }
}
