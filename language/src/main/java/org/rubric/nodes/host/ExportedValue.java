package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Interval;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.model.value.ValueText;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Texts;

/**
 * A blank, date, datetime, time, interval or list, as interop knows them. It has no date with unknown parts and no
 * interval of months, so those are their text.
 */
@ExportLibrary(InteropLibrary.class)
public final class ExportedValue implements TruffleObject {
    private final Object value;

    ExportedValue(Object value) {
        this.value = value;
    }

    /** The value of the language behind an interop value. */
    public static Object unwrap(Object interop) {
        return interop instanceof ExportedValue exported ? exported.value : interop;
    }

    private static void require(boolean supported) throws UnsupportedMessageException {
        if (!supported) {
            throw UnsupportedMessageException.create();
        }
    }

    @ExportMessage
    boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    Object getMetaObject() {
        return new KindObject(this);
    }

    @ExportMessage
    boolean isNull() {
        return value == Blank.BLANK;
    }

    @ExportMessage
    boolean isDate() {
        return value instanceof LocalDate || value instanceof Instant;
    }

    @ExportMessage
    LocalDate asDate() throws UnsupportedMessageException {
        require(isDate());
        return Dates.date(value, ZoneOffset.UTC);
    }

    @ExportMessage
    boolean isTime() {
        return value instanceof LocalTime || value instanceof Instant;
    }

    @ExportMessage
    @TruffleBoundary
    LocalTime asTime() throws UnsupportedMessageException {
        require(isTime());
        return value instanceof Instant instant ? LocalTime.ofInstant(instant, ZoneOffset.UTC) : (LocalTime) value;
    }

    @ExportMessage
    boolean isTimeZone() {
        return value instanceof Instant;
    }

    @ExportMessage
    ZoneId asTimeZone() throws UnsupportedMessageException {
        require(isTimeZone());
        return ZoneOffset.UTC;
    }

    @ExportMessage
    boolean isDuration() {
        return value instanceof Interval interval && !interval.isCalendar();
    }

    @ExportMessage
    Duration asDuration() throws UnsupportedMessageException {
        require(isDuration());
        return Dates.elapsed((Interval) value);
    }

    @ExportMessage
    boolean isString() {
        return value instanceof PartialDate
                || value instanceof PartialDateTime
                || (value instanceof Interval interval && interval.isCalendar());
    }

    @ExportMessage
    String asString() throws UnsupportedMessageException {
        require(isString());
        return Texts.of(value);
    }

    @ExportMessage
    boolean hasArrayElements() {
        return value instanceof ListValue;
    }

    @ExportMessage
    long getArraySize() throws UnsupportedMessageException {
        require(hasArrayElements());
        return ((ListValue) value).size();
    }

    @ExportMessage
    boolean isArrayElementReadable(long index) {
        return value instanceof ListValue list && index >= 0 && index < list.size();
    }

    @ExportMessage
    Object readArrayElement(long index) throws UnsupportedMessageException, InvalidArrayIndexException {
        require(hasArrayElements());
        if (!isArrayElementReadable(index)) {
            throw InvalidArrayIndexException.create(index);
        }
        return Export.value(((ListValue) value).get((int) index));
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        return toString();
    }

    @Override
    public String toString() {
        return ValueText.display(value);
    }
}
