package org.rubric;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.function.Function;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import org.rubric.check.CheckedScript;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.check.signal.SignalDialect;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.interop.CollectionObject;
import org.rubric.interop.FormulaProgram;
import org.rubric.interop.HostArguments;
import org.rubric.interop.JourneyObject;
import org.rubric.interop.Operation;
import org.rubric.interop.SignalSetObject;
import org.rubric.interop.StudyObject;
import org.rubric.interop.SurveyObject;
import org.rubric.interop.ValueView;

/** Rubric, for every dialect. Parsed code holds nothing of a context, so one engine shares it among all its contexts. */
@TruffleLanguage.Registration(
        id = RubricLanguage.ID,
        name = "Rubric",
        defaultMimeType = Dialect.FORMULA_TYPE,
        characterMimeTypes = {
            Dialect.FORMULA_TYPE,
            Dialect.SIGNAL_TYPE,
            Dialect.CONDITION_TYPE,
            Dialect.SIGNAL_SET_TYPE,
            Dialect.JOURNEY_TYPE,
            Dialect.STUDY_TYPE,
            Dialect.SURVEY_TYPE,
            Dialect.COLLECTION_TYPE,
            Dialect.DESIGN_TYPE
        },
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
        fileTypeDetectors = Dialect.Detector.class)
@ProvidedTags({
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class,
    StandardTags.StatementTag.class,
    StandardTags.ExpressionTag.class
})
public final class RubricLanguage extends TruffleLanguage<RubricContext> {
    public static final String ID = "rubric";

    @Override
    protected RubricContext createContext(Env env) {
        return new RubricContext(env);
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        Source source = request.getSource();
        Settings settings = Settings.of(request.getOptionValues());
        Function<RubricContext, Object> program =
                switch (Dialect.of(source)) {
                    case FORMULA -> FormulaProgram.parse(this, request, settings, null);
                    case SIGNAL -> FormulaProgram.parse(this, request, settings, SignalDialect.SIGNAL);
                    case CONDITION -> FormulaProgram.parse(this, request, settings, SignalDialect.CONDITION);
                    case SIGNAL_SET -> context -> SignalSetObject.compiler(this, context, settings);
                    case JOURNEY -> JourneyObject.parse(this, source, settings);
                    case STUDY -> StudyObject.parse(this, source, settings);
                    case SURVEY -> SurveyObject.parse(this, source, settings);
                    case COLLECTION -> CollectionObject.parse(this, source, settings);
                    case DESIGN ->
                        context -> new Operation(context, 1, 1, arguments -> load(context, arguments, settings));
                };
        return new EntryRootNode(this, program).getCallTarget();
    }

    /** Takes in a design that is already read and checked. */
    private Object load(RubricContext context, HostArguments arguments, Settings settings) {
        Object design = arguments.java(0, Object.class);
        if (design instanceof CheckedSurvey survey) {
            return SurveyObject.load(this, survey, settings, List.of()).apply(context);
        } else if (design instanceof CheckedScript script) {
            return FormulaProgram.load(this, context, script, settings);
        } else if (design instanceof CheckedJourneys journeys) {
            return JourneyObject.load(this, context, journeys, settings, List.of());
        } else if (design instanceof CheckedCollection collection) {
            return CollectionObject.load(this, context, collection, settings, List.of());
        }
        return StudyObject.load(this, context, arguments.java(0, CheckedStudy.class), settings);
    }

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return Options.OF_CONTEXT;
    }

    @Override
    protected OptionDescriptors getSourceOptionDescriptors() {
        return Options.OF_SOURCE;
    }

    /** The blank mode is built into nodes. The clock and the zone travel with each call. */
    @Override
    protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
        return first.get(Options.BLANKS).equals(second.get(Options.BLANKS));
    }

    @Override
    protected Object getScope(RubricContext context) {
        return context.bindings();
    }

    @Override
    protected Object getLanguageView(RubricContext context, Object value) {
        return new ValueView(value);
    }

    @Override
    protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return true;
    }
}
