package org.rubric.toolkit.completion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.PathProbe;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Study;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Expr;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.text.Display;

/** The paths of a study, as one of its rules sees them. */
public final class StudyVocabulary implements Vocabulary {
    private static final String VAR = "Var";
    private static final List<String> CURRENT = List.of("Form", "Event", "EventGroup", "ItemGroup", "Item");

    private final Study study;
    private final PathProbe probe;
    private final BiFunction<String, String, @Nullable Span> declarations;

    /** {@code declarations} says where a code is declared, given the name of its list and the code. */
    public StudyVocabulary(Study study, PathProbe probe, BiFunction<String, String, @Nullable Span> declarations) {
        this.study = study;
        this.probe = probe;
        this.declarations = declarations;
    }

    @Override
    public List<Word> starts() {
        List<Word> words = new ArrayList<>();
        for (String name : CURRENT) {
            List<PathProbe.End> ends = probe.ends(path(name));
            List<Word> meant = ends.stream().flatMap(StudyVocabulary::words).toList();
            if (meant.size() == 1) {
                words.add(meant.get(0).spelledAs("@" + name));
            } else if (!meant.isEmpty()) {
                words.add(Word.of(
                        "@" + name,
                        Word.Category.PART,
                        "the current " + ends.get(0).parts().get(0).level().word()));
            }
        }
        if (!probe.ends(path("PreviousEvent")).isEmpty()) {
            words.add(Word.of(
                    "@PreviousEvent", Word.Category.PART, "the nearest earlier event that has the form named next"));
        }
        study.schedule().groups().forEach(group -> words.add(word(group).spelledAs("$" + group.name())));
        if (!study.variables().isEmpty()) {
            words.add(Word.of("@" + VAR, Word.Category.VARIABLE, "the study's variables"));
        }
        Stream.of(Owner.values())
                .forEach(owner -> words.add(
                        Word.of("@" + owner.variable(), Word.Category.PART, "the fields of the " + owner.key())));
        shortcuts().forEach(part -> words.add(word(part).spelledAs("$" + part.name())));
        return distinct(words.stream());
    }

    /** The events and forms that a path may start at, because they have only one place in the schedule. */
    private Stream<Definition> shortcuts() {
        Schedule schedule = study.schedule();
        Stream<Definition> events = schedule.groups().stream().flatMap(group -> group.children().stream());
        return Stream.concat(events, study.forms().values().stream())
                .filter(part -> schedule.waysTo(part.level(), part.name()).size() == 1)
                .filter(part -> part.level() == Level.EVENT
                        || schedule.waysTo(Level.EVENT, part.name()).isEmpty());
    }

    @Override
    public List<Word> after(Expr.Reference path) {
        if (path.sigil() == Expr.Sigil.AT && path.segments().size() == 1) {
            String name = path.segments().get(0).name();
            Owner owner = Owner.find(name);
            if (owner != null) {
                return owner.fields().stream()
                        .map(field -> Word.of(
                                field,
                                Word.Category.FIELD,
                                requireNonNull(owner.kindOf(field)).word()))
                        .toList();
            } else if (name.equalsIgnoreCase(VAR)) {
                return study.variables().keySet().stream().map(this::variable).toList();
            }
        }
        return distinct(
                probe.ends(path).stream().filter(end -> end.field() == null).flatMap(StudyVocabulary::next));
    }

    private Word variable(String name) {
        SourceText target = requireNonNull(study.variables().get(name));
        Word meant = probe.ends(path(VAR, name)).stream()
                .flatMap(StudyVocabulary::words)
                .findFirst()
                .orElse(null);
        return new Word(
                name,
                Word.Category.VARIABLE,
                target.text().strip() + (meant == null ? "" : ": " + meant.detail()),
                meant == null ? "" : meant.help(),
                target.whole());
    }

    private static Stream<Word> next(PathProbe.End end) {
        Item item = end.item();
        if (item != null) {
            return Field.of(Level.ITEM).stream().map(field -> word(field, item));
        }
        List<Word> words = new ArrayList<>();
        for (Definition part : end.parts()) {
            part.children().forEach(child -> words.add(word(child)));
            if (part instanceof ItemGroup group) {
                group.items().forEach(each -> words.add(word(each)));
            }
        }
        Field.of(end.parts().get(0).level()).forEach(field -> words.add(word(field, null)));
        if (end.countable()) {
            words.add(new Word(
                    "count__v", Word.Category.FIELD, Kind.NUMBER.word(), "How many instances there are.", null));
        }
        return words.stream();
    }

    @Override
    public List<Word> links(Expr.Reference path) {
        List<Definition> from =
                probe.ends(path).stream().flatMap(end -> end.parts().stream()).toList();
        return study.forms().values().stream()
                .filter(to -> from.stream().anyMatch(part -> part instanceof Form form && form.linksWith(to)))
                .map(StudyVocabulary::word)
                .toList();
    }

    @Override
    public List<Word> codes(Expr.Reference path) {
        List<String> names = PathSteps.names(path);
        if (names.size() == 2
                && Owner.find(names.get(0)) == Owner.CASEBOOK
                && names.get(1).equals(Owner.SUBJECT_STATUS)) {
            return Stream.of(SubjectStatus.values())
                    .map(status -> Word.of(status.label(), Word.Category.CODE, "subject status"))
                    .toList();
        }
        return distinct(probe.ends(path).stream().flatMap(end -> codes(end.item(), end.field()).stream()));
    }

    private List<Word> codes(@Nullable Item item, @Nullable Field field) {
        if (field == Field.FORM_STATUS) {
            return FormStatus.ALL.stream()
                    .map(status -> Word.of(status, Word.Category.CODE, "form status"))
                    .toList();
        }
        UnitList units = item == null ? null : item.type().units();
        if (units != null && field == Field.UNIT) {
            return Stream.concat(Stream.of(units.standard()), units.conversions().keySet().stream())
                    .distinct()
                    .map(unit -> new Word(
                            unit,
                            Word.Category.CODE,
                            "unit of " + units.name(),
                            units.labels().getOrDefault(unit, ""),
                            null))
                    .toList();
        }
        Codelist list = item == null || (field != null && field.kind() != Kind.UNKNOWN)
                ? null
                : item.type().codelist();
        return list == null
                ? List.of()
                : list.labelsByCode().entrySet().stream()
                        .map(code -> new Word(
                                code.getKey(),
                                Word.Category.CODE,
                                "code of " + list.name(),
                                label(code.getKey(), code.getValue()),
                                declarations.apply(list.name(), code.getKey())))
                        .toList();
    }

    private static Stream<Word> words(PathProbe.End end) {
        if (end.field() != null) {
            return Stream.of(word(end.field(), end.item()));
        }
        return end.item() != null
                ? Stream.of(word(end.item()))
                : end.parts().stream().map(StudyVocabulary::word);
    }

    public static Word word(Definition part) {
        String detail = (part.repeating() ? "repeating " : "") + part;
        return new Word(part.name(), Word.Category.PART, detail, label(part.name(), part.label()), part.span());
    }

    private static Word word(Item item) {
        ItemType type = item.type();
        String detail = type.kind() == Kind.BLANK ? "no value" : type.kind().word();
        if (type.codelist() != null) {
            detail = "codelist " + type.codelist().name() + " ("
                    + Display.some(List.copyOf(type.codelist().labelsByCode().keySet())) + ")";
        } else if (type.units() != null) {
            detail += " in " + type.units().standard();
        }
        return new Word(
                item.name(),
                Word.Category.VALUE,
                detail
                        + (type.unknowns() ? " that may have unknown parts" : "")
                        + (item.derived() ? ", derived" : "")
                        + (item.checks().required() ? ", required" : ""),
                label(item.name(), item.heading().label()),
                item.heading().span());
    }

    private static Word word(Field field, @Nullable Item item) {
        Kind kind = field.kind() == Kind.UNKNOWN && item != null ? item.type().kind() : field.kind();
        return Word.of(field.spelling(), Word.Category.FIELD, kind.word());
    }

    private static String label(String name, String label) {
        return label.equals(name) ? "" : label;
    }

    private static List<Word> distinct(Stream<Word> words) {
        Map<String, Word> byText = new LinkedHashMap<>();
        words.forEach(word -> byText.putIfAbsent(word.text(), word));
        return List.copyOf(byText.values());
    }

    private static Expr.Reference path(String... names) {
        Span nowhere = SourceText.of("", "").whole();
        return new Expr.Reference(
                Expr.Sigil.AT,
                Stream.of(names)
                        .map(name -> new Expr.Segment(name, null, false, nowhere))
                        .toList(),
                nowhere);
    }
}
