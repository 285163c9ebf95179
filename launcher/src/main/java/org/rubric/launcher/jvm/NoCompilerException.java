package org.rubric.launcher.jvm;

/** Compilation was asked for, and cannot be had. */
public final class NoCompilerException extends RuntimeException {
    NoCompilerException(String cause) {
        super("--jit=on " + cause + ". With --jit=off the outcomes are the same.");
    }
}
