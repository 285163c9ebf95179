package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Numbers;
import org.rubric.read.Json;
import org.rubric.toolkit.text.Output;

/** Collects JSON in UTF-8. Numbers, and plain ASCII texts, are put in directly. All else is spelled by {@link Json}. */
final class JsonBytes {
    private byte[] bytes;
    private int size;

    JsonBytes(int expectedSize) {
        this.bytes = new byte[expectedSize];
    }

    /** Adds bytes that are JSON already. */
    JsonBytes add(byte[] json) {
        reserve(json.length);
        System.arraycopy(json, 0, bytes, size, json.length);
        size += json.length;
        return this;
    }

    /** Adds one of JSON's own signs, such as a comma. */
    JsonBytes add(char sign) {
        reserve(1);
        bytes[size++] = (byte) sign;
        return this;
    }

    JsonBytes addValue(@Nullable Object value) {
        if (value instanceof String text) {
            int start = size;
            if (add('"').addPlain(text)) {
                return add('"');
            }
            size = start;
        } else if (value instanceof Number number && addPlain(Numbers.text(number.doubleValue()))) {
            return this;
        }
        return add(Json.write(value).getBytes(UTF_8));
    }

    /** Adds the characters if all are ASCII and need no escape, and returns whether it did. */
    private boolean addPlain(String text) {
        int length = text.length();
        reserve(length);
        byte[] to = bytes;
        int start = size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                return false;
            }
            to[start + i] = (byte) c;
        }
        size += length;
        return true;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
        }
    }

    int size() {
        return size;
    }

    /** Adds again what was added between two sizes. */
    JsonBytes repeat(int from, int to) {
        reserve(to - from);
        System.arraycopy(bytes, from, bytes, size, to - from);
        size += to - from;
        return this;
    }

    void writeTo(Output out) {
        out.write(bytes, size);
    }
}
