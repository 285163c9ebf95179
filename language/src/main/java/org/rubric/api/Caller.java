package org.rubric.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.JavaCaller;

/** How a {@link Rubric} calls rules and signals directly, and reads the polyglot objects that their data may hold. */
final class Caller extends JavaCaller {
    private final Context context;

    Caller(Context context, boolean entersContext) {
        super(entersContext);
        this.context = context;
    }

    /** Runs an evaluation, and translates what it throws. */
    <P, A, R extends @Nullable Object> R call(BiFunction<P, A, R> evaluation, P program, A argument) {
        requireOpen();
        try {
            return entersContext() ? inContext(evaluation, program, argument) : evaluation.apply(program, argument);
        } catch (EvaluationException e) {
            throw RuleException.of(e);
        } catch (PolyglotException e) {
            throw RuleException.of(e);
        } catch (ThreadDeath cancelled) {
            // This is how Truffle stops a thread that is in a context when the context is closed.
            throw RuleException.closed(cancelled);
        }
    }

    private <P, A, R extends @Nullable Object> R inContext(BiFunction<P, A, R> evaluation, P program, A argument) {
        context.enter();
        try {
            return evaluation.apply(program, argument);
        } finally {
            context.leave();
        }
    }

    void close() {
        markClosed();
        context.close(true);
    }

    @Override
    protected RuntimeException closedError() {
        return RuleException.closed(null);
    }

    @Override
    public @Nullable Object unpack(Object object) {
        Value value = context.asValue(object);
        if (value.isTimeZone() && !value.isInstant()) {
            return value.asTimeZone();
        } else if (value.isInstant()) {
            return value.asInstant();
        } else if (value.isDate()) {
            return value.isTime() ? value.asDate().atTime(value.asTime()) : value.asDate();
        } else if (value.isTime()) {
            return value.asTime();
        } else if (value.isDuration()) {
            return value.asDuration();
        } else if (value.hasArrayElements()) {
            return (Iterable<Value>) () -> LongStream.range(0, value.getArraySize())
                    .mapToObj(value::getArrayElement)
                    .iterator();
        } else if (value.hasIterator()) {
            return (Iterable<Value>) () -> entries(value.getIterator()).iterator();
        }
        boolean isSingle = value.isNull() || value.isBoolean() || value.isNumber() || value.isString();
        return isSingle || value.isHostObject() || value.isProxyObject() ? Values.toJava(value) : object;
    }

    private static Stream<Value> entries(Value iterator) {
        return Stream.generate(() -> iterator)
                .takeWhile(Value::hasIteratorNextElement)
                .map(Value::getIteratorNextElement);
    }

    @Override
    public Object member(Object object, String name, Object missing) {
        Value value = context.asValue(object);
        Value member = value.hasHashEntries()
                ? value.getHashValue(name)
                : value.hasMember(name) ? value.getMember(name) : null;
        return member == null ? missing : requireNonNullElse(unpack(member), Blank.BLANK);
    }

    @Override
    public List<String> keys(Object object) {
        Value value = context.asValue(object);
        return value.hasHashEntries()
                ? entries(value.getHashKeysIterator())
                        .filter(Value::isString)
                        .map(Value::asString)
                        .toList()
                : List.copyOf(value.getMemberKeys());
    }
}
