package org.rubric.journey;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalKey;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.journey.SignalField;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.Sources;
import org.rubric.syntax.SourceText;

/** Many named signals, indexed by code and identifier, so that an event costs only as much as the signals that could match it. */
public final class SignalIndex {
    private final List<BuiltSignal> signals = new ArrayList<>();
    private final Map<SignalKey, List<Integer>> byKey = new HashMap<>();
    private final CallTarget code;
    private final CallTarget identifier;

    /**
     * What an event gave.
     *
     * @param errors the cause for each signal that could not be evaluated, and so did not match
     */
    public record Matches(List<String> names, Map<String, String> errors) {}

    public SignalIndex(TruffleLanguage<?> language, Sources sources, Map<String, Term> terms) {
        terms.forEach((name, term) -> {
            SignalKey.of(term)
                    .forEach(key ->
                            byKey.computeIfAbsent(key, any -> new ArrayList<>()).add(signals.size()));
            signals.add(BuiltSignal.of(language, sources, name, term));
        });
        this.code = reader(language, sources, SignalField.CODE);
        this.identifier = reader(language, sources, SignalField.IDENTIFIER);
    }

    private static CallTarget reader(TruffleLanguage<?> language, Sources sources, SignalField field) {
        String name = field.spelling();
        return BuiltSignal.of(
                        language,
                        sources,
                        name,
                        new SignalTerm.Read(
                                field, "", "", SourceText.of(name, name).whole()))
                .target();
    }

    /** The signals that match, in the order in which they were given. */
    public Matches match(Environment environment, Object event) {
        Matches matches = new Matches(new ArrayList<>(), new LinkedHashMap<>());
        for (int index : candidates(environment, event)) {
            BuiltSignal signal = signals.get(index);
            try {
                if (signal.matches(environment, event)) {
                    matches.names().add(signal.name());
                }
            } catch (EvaluationException e) {
                matches.errors().put(signal.name(), String.valueOf(e.getMessage()));
            }
        }
        return matches;
    }

    private Collection<Integer> candidates(Environment environment, Object event) {
        Set<Integer> candidates = new TreeSet<>();
        try {
            List<String> codes = SignalKey.metBy((String) code.call(environment, event));
            List<String> identifiers = SignalKey.metBy((String) identifier.call(environment, event));
            for (int c = -1; c < codes.size(); c++) {
                for (int i = -1; i < identifiers.size(); i++) {
                    candidates.addAll(byKey.getOrDefault(
                            new SignalKey(c < 0 ? null : codes.get(c), i < 0 ? null : identifiers.get(i)), List.of()));
                }
            }
            return candidates;
        } catch (EvaluationException unreadable) {
            // Each signal that reads the field reports this for itself.
            return IntStream.range(0, signals.size()).boxed().toList();
        }
    }
}
