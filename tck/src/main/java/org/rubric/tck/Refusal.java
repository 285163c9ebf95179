package org.rubric.tck;

/** The reference's way to say that an evaluation must fail, with these words in its message. */
final class Refusal extends RuntimeException {
    Refusal(String words) {
        super(words, null, false, false);
    }
}
