package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;

/** Adds up a host's list of plain numbers where it is, because copying it would cost more than the sum. */
@GenerateInline(false)
@ImportStatic(NumberLists.class)
abstract class AddInPlaceNode extends Node {
    /** Null if the value is anything else. */
    abstract ReadDataNode.@Nullable Total execute(Object value, double start);

    @Specialization(
            guards = {"value.getClass() == type", "isPlainList(type)"},
            limit = "3")
    static ReadDataNode.@Nullable Total list(
            Object value,
            double start,
            @Bind Node node,
            @Cached("value.getClass()") Class<?> type,
            @Cached InlinedConditionProfile isNumeric) {
        List<?> list = (List<?>) CompilerDirectives.castExact(value, type);
        int size = NumberLists.size(list);
        double sum = NumberLists.addAll(start, list, size);
        return isNumeric.profile(node, !Double.isNaN(sum)) ? new ReadDataNode.Total(sum, size) : null;
    }

    @Specialization
    static ReadDataNode.@Nullable Total blank(Blank value, double start) {
        return null;
    }

    /** A node that has met anything else no longer tries. */
    @Specialization(replaces = {"list", "blank"})
    static ReadDataNode.@Nullable Total other(Object value, double start) {
        return null;
    }
}
