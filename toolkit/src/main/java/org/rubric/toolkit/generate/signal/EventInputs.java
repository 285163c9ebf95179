package org.rubric.toolkit.generate.signal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalFunction;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.journey.SignalCodes;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.SignalField;
import org.rubric.model.survey.Bounds;
import org.rubric.model.value.ValueText;
import org.rubric.toolkit.generate.search.Domain;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.Input;
import org.rubric.toolkit.generate.search.Inputs;
import org.rubric.toolkit.generate.search.Terms;
import org.rubric.toolkit.generate.search.UsualValues;

/** The inputs for the fields of one event that some signals and conditions read. */
public final class EventInputs {
    /** Stands for the whole text of a field, as against one of its members. */
    private static final int WHOLE = -1;

    private static final int MOST_MEMBERS = 50;

    private final Inputs inputs;
    private final List<Term> terms;
    private final String otherCode;
    private final Map<Key, TreeMap<Integer, Input>> fields = new LinkedHashMap<>();

    private record Key(SignalField field, String key) {
        static Key of(SignalTerm.Read read) {
            return new Key(read.field(), read.key());
        }
    }

    /** {@code otherCode} is a code that none of the rules asks for. */
    public EventInputs(Inputs inputs, List<Term> terms, String otherCode) {
        this.inputs = inputs;
        this.terms = terms;
        this.otherCode = otherCode;
        terms.forEach(term -> add(term, WHOLE));
    }

    /** A code that the vendor sends and that these terms do not name. */
    public static String unusedCode(Collection<Term> terms) {
        Set<Object> named = new HashSet<>();
        terms.forEach(root -> root.visit(term -> named.addAll(Terms.constants(term))));
        return SignalCodes.SENT.stream()
                .filter(code -> !named.contains(code))
                .findFirst()
                .orElse("other_event");
    }

    private void add(Term term, int member) {
        if (term instanceof SignalTerm.Read read) {
            TreeMap<Integer, Input> members = fields.computeIfAbsent(Key.of(read), key -> new TreeMap<>());
            inputs.read(read, members.computeIfAbsent(member, index -> newInput(read, index)));
        } else {
            int index = memberOf(term);
            term.operands().forEach(operand -> add(operand, index));
        }
    }

    private static int memberOf(Term term) {
        return term instanceof SignalTerm.Applied call && call.function() == SignalFunction.SPLITAT
                ? (int) Math.min(MOST_MEMBERS, (Long) call.constants().get(0))
                : WHOLE;
    }

    private Input newInput(SignalTerm.Read read, int member) {
        Predicate<Term> isField =
                term -> term instanceof SignalTerm.Read other && Key.of(other).equals(Key.of(read));
        List<Object> named = new ArrayList<>(Terms.comparedWith(
                member == WHOLE
                        ? isField
                        : term -> memberOf(term) == member
                                && isField.test(term.operands().get(0)),
                terms));
        SignalField field = read.field();
        String label = read.span().text();
        if (field == SignalField.CODE) {
            List<String> codes = Stream.concat(named.stream().map(Object::toString), Stream.of(otherCode))
                    .distinct()
                    .toList();
            return inputs.add(label, Domain.of(codes, codes.get(0)), Input.Role.PART);
        } else if (field == SignalField.TAGS || field == SignalField.GROUPS) {
            return inputs.add(label, Domain.of(List.of("true"), "true"), Input.Role.EXTRA);
        }
        // A journey keeps these itself, so an event sets them only where no history does.
        Input.Role role =
                field == SignalField.VARS || field == SignalField.EVENTS ? Input.Role.EXTRA : Input.Role.VALUE;
        if (field == SignalField.SCORES
                || field == SignalField.EVENTS
                || named.stream().anyMatch(Number.class::isInstance)) {
            int decimals = Terms.finestDecimals(named.stream()
                    .<Term>map(value -> Term.Constant.of(value, read.span()))
                    .toList());
            Bounds allowed = field == SignalField.EVENTS ? new Bounds(0, Double.POSITIVE_INFINITY) : Bounds.NONE;
            return inputs.add(
                    label,
                    UsualValues.number(
                            read.key(),
                            decimals,
                            allowed,
                            Bounds.NONE,
                            named,
                            inputs.all().size()),
                    role);
        }
        return inputs.add(label, UsualValues.text(named, inputs.all().size()).withChoices(sets(isField)), role);
    }

    /** For each list that a field is tested against: all its members, and all but each one. */
    private List<String> sets(Predicate<Term> isField) {
        List<String> sets = new ArrayList<>();
        terms.forEach(root -> root.visit(term -> {
            if (term instanceof SignalTerm.Applied call
                    && call.function() == SignalFunction.ALLOF
                    && isField.test(call.subject())) {
                sets.add(joined(call.constants().stream()));
                call.constants()
                        .forEach(left ->
                                sets.add(joined(call.constants().stream().filter(member -> !member.equals(left)))));
            }
        }));
        return sets.stream().filter(set -> !set.isEmpty()).toList();
    }

    private static String joined(Stream<Object> members) {
        return members.map(ValueText::of).collect(Collectors.joining("|"));
    }

    /** The fields that have a value, with codes and keys in capitals as the vendor writes them. */
    public Map<String, Object> event(Draft draft) {
        Map<String, Object> event = new LinkedHashMap<>();
        Map<String, Map<String, Object>> keyed = new LinkedHashMap<>();
        fields.forEach((key, members) -> {
            String text = text(members, draft);
            if (!text.isEmpty() && key.field().isKeyed()) {
                keyed.computeIfAbsent(key.field().spelling(), field -> new LinkedHashMap<>())
                        .put(capitals(key.key()), text);
            } else if (!text.isEmpty()) {
                event.put(key.field().spelling(), key.field() == SignalField.CODE ? capitals(text) : text);
            }
        });
        event.putAll(keyed);
        return event;
    }

    static String capitals(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        return SignalEvent.lower(upper).equals(text) ? upper : text;
    }

    /** The members that are read stand at their positions. The positions before them are filled with zeros. */
    private static String text(NavigableMap<Integer, Input> members, Draft draft) {
        List<Object> values = new ArrayList<>();
        members.tailMap(0).forEach((position, input) -> {
            Object value = draft.get(input);
            if (value != null) {
                values.addAll(Collections.nCopies(position - values.size(), 0L));
                values.add(value);
            }
        });
        Input whole = members.get(WHOLE);
        return joined(values.isEmpty() && whole != null ? Stream.ofNullable(draft.get(whole)) : values.stream());
    }
}
