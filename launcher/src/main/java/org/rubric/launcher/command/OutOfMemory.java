package org.rubric.launcher.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/**
 * Ends the process with one plain message when memory runs out on any thread. Other threads may still hold all of it, so
 * the message is ready beforehand.
 */
public final class OutOfMemory implements Thread.UncaughtExceptionHandler {
    /** How long other threads wait for the first one to end the process cleanly. */
    private static final long EXIT_MILLISECONDS = 3000;

    private final OutputStream err;
    private final boolean withTrace;
    private final byte[] message;
    private boolean isEnding;

    /** Released at the end, so that the JVM has enough memory to write the message and exit. */
    @SuppressWarnings("UnusedVariable")
    private byte @Nullable [] reserve = new byte[1 << 18];

    /** On a terminal, the message is written over the line of progress. */
    public OutOfMemory(OutputStream err, boolean isTerminal, boolean withTrace) {
        this.err = err;
        this.withTrace = withTrace;
        this.message = ((isTerminal ? "\r" : "") + message(Runtime.getRuntime().maxMemory() >> 20)).getBytes(UTF_8);
    }

    private static String message(long megabytes) {
        return "error: Rubric ran out of memory, with " + megabytes
                + " MB. Give it more in JAVA_OPTS, as in JAVA_OPTS=-Xmx" + (megabytes / 512 + 1)
                + "g.\n";
    }

    /** Whether a lack of memory caused a failure, however it was wrapped. */
    static boolean caused(@Nullable Throwable failure) {
        if (failure == null) {
            return false;
        } else if (failure instanceof OutOfMemoryError) {
            return true;
        } else if (failure instanceof PolyglotException polyglot) {
            return polyglot.isHostException()
                    ? caused(polyglot.asHostException())
                    : (polyglot.isResourceExhausted()
                                    && !String.valueOf(polyglot.getMessage()).contains("Stack"))
                            || (polyglot.isInternalError() && isNamedBy(polyglot));
        }
        // If a class failed to initialize on another thread, the JVM keeps only the text of the cause.
        return (failure instanceof ExceptionInInitializerError && isNamedBy(failure)) || caused(failure.getCause());
    }

    private static boolean isNamedBy(Throwable failure) {
        return String.valueOf(failure.getMessage()).contains(OutOfMemoryError.class.getName());
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        reserve = null;
        try {
            if (!caused(failure)) {
                write(("error: " + Failures.ownFault(failure) + "\n").getBytes(UTF_8), failure);
                return;
            }
        } catch (OutOfMemoryError again) {
            // Memory ran out again, so report that.
        }
        try {
            if (tellOnce(failure)) {
                // Unlike a halt, this removes the draft of a report.
                System.exit(ExitStatus.UNUSABLE);
            }
            Thread.sleep(EXIT_MILLISECONDS);
        } catch (InterruptedException e) {
            thread.interrupt();
        } finally {
            Runtime.getRuntime().halt(ExitStatus.UNUSABLE);
        }
    }

    /** Whether this thread was the first. */
    private synchronized boolean tellOnce(Throwable failure) {
        if (isEnding) {
            return false;
        }
        isEnding = true;
        write(message, failure);
        return true;
    }

    private void write(byte[] text, Throwable failure) {
        try {
            err.write(text);
        } catch (IOException e) {
            return;
        }
        if (withTrace) {
            failure.printStackTrace(new PrintStream(err, true, UTF_8));
        }
    }
}
