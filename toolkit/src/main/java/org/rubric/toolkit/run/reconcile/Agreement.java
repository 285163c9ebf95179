package org.rubric.toolkit.run.reconcile;

import java.util.List;
import java.util.stream.Stream;
import org.rubric.toolkit.text.Display;

/**
 * How far one kind of result agrees with Vault's.
 *
 * @param title what was compared
 * @param remarks sentences on what the counts cover, and what they leave out
 */
public record Agreement(String title, long agree, long differ, List<String> remarks) {
    public long compared() {
        return agree + differ;
    }

    /** As {@code Derived values: 7 of 8 agree with Vault.}, followed by the remarks. */
    public String sentence() {
        String counts = compared() == 0
                ? "nothing to compare."
                : Display.number(agree) + " of " + Display.number(compared()) + " agree with Vault.";
        return String.join(
                " ",
                Stream.concat(Stream.of(title + ":", counts), remarks.stream()).toList());
    }
}
