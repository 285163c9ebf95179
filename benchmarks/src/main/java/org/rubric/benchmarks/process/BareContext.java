package org.rubric.benchmarks.process;

import org.graalvm.polyglot.Context;

/** The least that a program on Truffle does, for {@link StartUp} to compare with. */
public final class BareContext {
    private BareContext() {}

    public static void main(String[] arguments) {
        try (Context context = Context.create("rubric")) {
            System.out.println(context.eval("rubric", "1"));
        }
    }
}
