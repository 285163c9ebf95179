package org.rubric.benchmarks.calls;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.time.LocalDate;

/**
 * Reads a rule's members from a map through interop, each at most once, and works the rule out in plain Java. It has no
 * blanks, no decimal arithmetic and no errors, so it shows what polyglot itself costs.
 */
final class BareRoot extends RootNode {
    private final Check check;

    @Children
    private final Member[] members;

    BareRoot(BareLanguage language, Check check) {
        super(language);
        this.check = check;
        this.members = check.members().stream().map(Member::new).toArray(Member[]::new);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        try {
            return holds(frame.getArguments()[0]);
        } catch (InteropException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    private boolean holds(Object row) throws InteropException {
        return switch (check) {
            case LIMITS ->
                ((String) members[0].of(row)).equals("SUPINE")
                        && ((int) members[1].of(row) > 140 || (int) members[2].of(row) > 90);
            case NUMERIC -> {
                double weight = (double) members[0].of(row);
                yield PlainJava.isObese(weight, (int) members[1].of(row))
                        || PlainJava.hasChanged(weight, (double) members[2].of(row));
            }
            case DATES -> PlainJava.isOutsideWindow(members[0].date(row), members[1].date(row));
            case TEXT -> needsCoding((String) members[0].of(row));
            case SETS -> isSickWithoutFever((String) members[0].of(row));
            case SCORE ->
                PlainJava.score(
                                (int) members[0].of(row),
                                (int) members[1].of(row),
                                (boolean) members[2].of(row),
                                (boolean) members[3].of(row))
                        >= 2;
            case AGGREGATE -> members[0].mean(row) > 140;
        };
    }

    @TruffleBoundary
    private static boolean needsCoding(String term) {
        return PlainJava.needsCoding(term);
    }

    @TruffleBoundary
    private static boolean isSickWithoutFever(String set) {
        return PlainJava.isSickWithoutFever(set);
    }

    private static final class Member extends Node {
        private final String name;

        @Child
        private InteropLibrary maps = InteropLibrary.getFactory().createDispatched(1);

        @Child
        private InteropLibrary values = InteropLibrary.getFactory().createDispatched(1);

        @Child
        private InteropLibrary lists = InteropLibrary.getFactory().createDispatched(1);

        Member(String name) {
            this.name = name;
        }

        Object of(Object row) throws InteropException {
            return maps.readHashValue(row, name);
        }

        LocalDate date(Object row) throws InteropException {
            return values.asDate(of(row));
        }

        /** One call for all the entries is the quickest way that polyglot has. */
        double mean(Object row) throws InteropException {
            Object list = lists.invokeMember(of(row), "toArray");
            long size = values.getArraySize(list);
            double sum = 0;
            for (long i = 0; i < size; i++) {
                sum += (int) values.readArrayElement(list, i);
            }
            return sum / (double) size;
        }
    }
}
