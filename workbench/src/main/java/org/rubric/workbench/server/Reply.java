package org.rubric.workbench.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.read.Json;

/** An answer to a request: JSON, a file of the page, or a download. */
public final class Reply {
    private final int status;
    private final String type;
    private final byte[] content;
    private final @Nullable String fileName;

    Reply(int status, String type, byte[] content, @Nullable String fileName) {
        this.status = status;
        this.type = type;
        this.content = content;
        this.fileName = fileName;
    }

    /** A record becomes an object with a member for each of its components. */
    public static Reply json(Object value) {
        return json(200, value);
    }

    public static Reply json(int status, Object value) {
        return new Reply(status, "application/json", Json.write(plain(value)).getBytes(UTF_8), null);
    }

    public static Reply error(int status, String message) {
        return json(status, Map.of("error", message));
    }

    public static Reply download(String fileName, byte[] content) {
        return new Reply(200, "application/octet-stream", content, fileName);
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> members = new LinkedHashMap<>();
            map.forEach((key, member) -> members.put(key, plain(member)));
            return members;
        } else if (value instanceof Collection<?> elements) {
            return elements.stream().map(Reply::plain).toList();
        } else if (value instanceof Enum<?> constant && !Blank.is(constant)) {
            return constant.name().toLowerCase(Locale.ROOT);
        }
        // The language's own values, such as partial dates, are written as their text.
        return value instanceof Record view && !view.getClass().getPackageName().equals(Blank.class.getPackageName())
                ? components(view)
                : value;
    }

    private static Map<String, @Nullable Object> components(Record view) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (RecordComponent component : view.getClass().getRecordComponents()) {
            try {
                members.put(component.getName(), plain(component.getAccessor().invoke(view)));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(view.getClass() + " must be public to be sent", e);
            }
        }
        return members;
    }

    int status() {
        return status;
    }

    String type() {
        return type;
    }

    byte[] content() {
        return content;
    }

    @Nullable
    String fileName() {
        return fileName;
    }
}
