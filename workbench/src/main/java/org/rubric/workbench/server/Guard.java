package org.rubric.workbench.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Decides which requests are answered. Other programs on this computer lack the token. A web page from elsewhere sends another
 * {@code Origin}, or another {@code Host} if it has made its own name lead here.
 */
final class Guard {
    private static final int TOKEN_BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String prefix = "/" + secret() + "/";

    /** A random text that cannot be guessed. */
    static String secret() {
        byte[] bytes = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** What every path starts with: the token, between slashes. */
    String prefix() {
        return prefix;
    }

    /** Why a request is refused, or null if it is not. */
    @Nullable
    String refusal(int port, @Nullable String host, @Nullable String origin, String path) {
        if (!("127.0.0.1:" + port).equals(host) && !("localhost:" + port).equals(host)) {
            return "The workbench answers only at its own address.";
        } else if (origin != null && !origin.equals("http://" + host)) {
            return "The workbench answers only its own page.";
        }
        byte[] start =
                path.substring(0, Math.min(path.length(), prefix.length())).getBytes(UTF_8);
        return MessageDigest.isEqual(start, prefix.getBytes(UTF_8))
                ? null
                : "Open the whole address that rubric workbench printed when it started.";
    }
}
