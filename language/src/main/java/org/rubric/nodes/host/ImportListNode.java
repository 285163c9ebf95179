package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ListBuilder;
import org.rubric.syntax.Limits;

/** Makes one flat list of a host's entries. */
final class ImportListNode extends Node {
    private static final String TO_ARRAY = "toArray";

    /** A longer list is not copied in advance, because it may be a view of more data than fits in memory. */
    private static final int MOST_COPIED = 4_096;

    @Child
    private ImportNode entries;

    @Child
    private InteropLibrary lists = InteropLibrary.getFactory().createDispatched(2);

    @Child
    private InteropLibrary arrays = InteropLibrary.getFactory().createDispatched(1);

    @Child
    private InteropLibrary iterators = InteropLibrary.getFactory().createDispatched(2);

    private final BranchProfile iterated = BranchProfile.create();
    private final BranchProfile mixed = BranchProfile.create();

    /** Whether a host has refused to give its entries at once. To ask beforehand costs more than the call. */
    @CompilationFinal
    private boolean wasRefused;

    ImportListNode(int depth) {
        this.entries = ImportNodeGen.create(depth);
    }

    /** Each step of an iterator is two calls of the host. Where its access policy allows, one call gives all the entries. */
    ListValue ofJavaList(Environment environment, Object list, boolean mayBeView) throws InteropException {
        if (!wasRefused && (!mayBeView || lists.getArraySize(list) <= MOST_COPIED)) {
            Object array = copy(list);
            if (array != null && arrays.getArraySize(array) <= Limits.LIST_LENGTH) {
                return ofArray(environment, array);
            }
        }
        iterated.enter();
        return ofIterator(environment, lists.getIterator(list));
    }

    /** The entries as an array that may be read, or null. */
    private @Nullable Object copy(Object list) throws InteropException {
        try {
            Object array = lists.invokeMember(list, TO_ARRAY);
            if (arrays.hasArrayElements(array)) {
                return array;
            }
        } catch (UnknownIdentifierException | UnsupportedMessageException e) {
            // The policy forbids the call, which comes to the same as forbidding the array.
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        wasRefused = true;
        return null;
    }

    /** Numbers stay unboxed, unless something else is among them. */
    private ListValue ofArray(Environment environment, Object array) throws InteropException {
        int size = (int) arrays.getArraySize(array);
        LoopNode.reportLoopCount(this, size);
        double[] numbers = new double[size];
        ListBuilder others = null;
        for (int i = 0; i < size; i++) {
            Object entry = entries.execute(environment, arrays.readArrayElement(array, i));
            if (others == null && entry instanceof Long whole) {
                numbers[i] = (double) whole;
            } else if (others == null && entry instanceof Double number) {
                numbers[i] = number;
            } else {
                mixed.enter();
                if (others == null) {
                    others = new ListBuilder();
                    others.add(new ListValue(Arrays.copyOf(numbers, i)), this);
                }
                others.add(entry, this);
            }
            TruffleSafepoint.poll(this);
        }
        return others == null ? new ListValue(numbers) : others.build();
    }

    ListValue ofIterator(Environment environment, Object iterator) throws InteropException {
        ListBuilder list = new ListBuilder();
        while (iterators.hasIteratorNextElement(iterator)) {
            list.add(entries.execute(environment, iterators.getIteratorNextElement(iterator)), this);
            TruffleSafepoint.poll(this);
        }
        return list.build();
    }
}
