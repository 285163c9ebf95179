package org.rubric.interop;

import java.util.List;
import org.rubric.check.Term;
import org.rubric.model.value.BlankMode;
import org.rubric.nodes.RuleMetadata;
import org.rubric.syntax.Span;

/** What instruments know of a script, which is one expression with no design. */
record ScriptMetadata(String rule, Term term, BlankMode blanks) implements RuleMetadata {
    @Override
    public Span span() {
        return term.span();
    }

    @Override
    public List<Part> parts() {
        return List.of(Part.value("", term));
    }

    @Override
    public Firing firing() {
        return Firing.NEVER;
    }
}
