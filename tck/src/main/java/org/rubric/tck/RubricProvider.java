package org.rubric.tck;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.tck.LanguageProvider;
import org.graalvm.polyglot.tck.Snippet;

/** Gives the TCK the snippets of every dialect. */
public final class RubricProvider implements LanguageProvider {
    static final String ID = "rubric";

    private final FormulaCatalogue formulas = new FormulaCatalogue();
    private final List<Catalogue> catalogues =
            List.of(formulas, new StudyCatalogue(), new SurveyCatalogue(), new SignalCatalogue());

    /** For the service loader. */
    public RubricProvider() {}

    @Override
    public String getId() {
        return ID;
    }

    @Override
    public Value createIdentityFunction(Context context) {
        return createIdentityFunctionSnippet(context).getExecutableValue();
    }

    /**
     * The TCK's own verifier asks for the same traits back, such as being a host object. Rubric copies numbers, dates and
     * lists, so this one asks for an equal value, and for the very same object where Rubric has no such value.
     */
    @Override
    public Snippet createIdentityFunctionSnippet(Context context) {
        return formulas.identity(context);
    }

    @Override
    public List<Snippet> createValueConstructors(Context context) {
        return all(catalogue -> catalogue.constructors(context));
    }

    @Override
    public List<Snippet> createExpressions(Context context) {
        return all(catalogue -> catalogue.expressions(context));
    }

    @Override
    public List<Snippet> createStatements(Context context) {
        return all(catalogue -> catalogue.statements(context));
    }

    /** The constructors are scripts too, for only there does the TCK call their verifiers. */
    @Override
    public List<Snippet> createScripts(Context context) {
        return all(catalogue -> Stream.concat(catalogue.scripts(context), catalogue.constructors(context)));
    }

    @Override
    public List<Source> createInvalidSyntaxScripts(Context context) {
        return all(Catalogue::invalidSources);
    }

    private <T> List<T> all(Function<Catalogue, Stream<T>> part) {
        return catalogues.stream().flatMap(part).toList();
    }
}
