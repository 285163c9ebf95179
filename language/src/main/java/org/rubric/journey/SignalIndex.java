package org.rubric.journey;

import com.oracle.truffle.api.TruffleLanguage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rubric.build.HostReads;
import org.rubric.build.SignalBuilder;
import org.rubric.check.Term;
import org.rubric.check.lint.TermIds;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.journey.SignalField;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.FormulaRootNode;
import org.rubric.nodes.RootCall;
import org.rubric.nodes.Sources;
import org.rubric.nodes.signal.ReadAheadNode;
import org.rubric.syntax.SourceText;

/** Many named signals, indexed by code and identifier, so that an event costs only as much as the signals that could match it. */
public final class SignalIndex {
    /** The fields that choose the candidates, and so are read once for all of them. */
    private static final List<SignalField> KEYS = List.of(SignalField.CODE, SignalField.IDENTIFIER);

    private final BuiltSignal[] signals;
    private final Candidates candidates;
    private final RootCall readCode;
    private final RootCall readIdentifier;

    /**
     * What an event gave.
     *
     * @param errors the cause for each signal that could not be evaluated, and so did not match
     */
    public record Matches(List<String> names, Map<String, String> errors) {}

    public SignalIndex(TruffleLanguage<?> language, Sources sources, Map<String, Term> terms) {
        TermIds shapes = new TermIds();
        Map<TermIds.Shape, RootCall> roots = new HashMap<>();
        this.signals = terms.entrySet().stream()
                .map(signal -> BuiltSignal.of(
                        signal.getKey(),
                        signal.getValue(),
                        term -> roots.computeIfAbsent(
                                shapes.of(term), shape -> root(language, sources, signal.getKey(), term, KEYS))))
                .toArray(BuiltSignal[]::new);
        this.candidates = new Candidates(List.copyOf(terms.values()));
        this.readCode = reader(language, sources, SignalField.CODE);
        this.readIdentifier = reader(language, sources, SignalField.IDENTIFIER);
    }

    private static RootCall reader(TruffleLanguage<?> language, Sources sources, SignalField field) {
        String name = field.spelling();
        Term read = new SignalTerm.Read(field, "", "", SourceText.of(name, name).whole());
        return root(language, sources, name, read, List.of());
    }

    private static RootCall root(
            TruffleLanguage<?> language, Sources sources, String name, Term term, List<SignalField> passed) {
        HostReads reads = new HostReads(term, passed);
        ExpressionNode body = new SignalBuilder(reads).result(term);
        return new RootCall(
                new FormulaRootNode(language, reads.frame(), name, term.span(), sources, body).getCallTarget());
    }

    /** The signals that match, in the order in which they were given. */
    public Matches match(Environment environment, Object event) {
        String code;
        String identifier;
        try {
            code = (String) readCode.call(environment, event);
            identifier = (String) readIdentifier.call(environment, event);
        } catch (EvaluationException unreadable) {
            // Each signal that reads the field reports this for itself.
            return tryEach(
                    IntStream.range(0, signals.length).toArray(),
                    environment,
                    event,
                    ReadAheadNode.UNREAD,
                    ReadAheadNode.UNREAD);
        }
        return tryEach(candidates.of(code, identifier), environment, event, code, identifier);
    }

    private Matches tryEach(int[] positions, Environment environment, Object event, String code, String identifier) {
        List<String> names = new ArrayList<>();
        Map<String, String> errors = null;
        for (int position : positions) {
            BuiltSignal signal = signals[position];
            try {
                if (signal.matches(environment, event, code, identifier)) {
                    names.add(signal.name());
                }
            } catch (EvaluationException e) {
                errors = errors == null ? new LinkedHashMap<>() : errors;
                errors.put(signal.name(), String.valueOf(e.getMessage()));
            }
        }
        return new Matches(
                Collections.unmodifiableList(names),
                errors == null ? Collections.emptyMap() : Collections.unmodifiableMap(errors));
    }
}
