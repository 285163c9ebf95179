package org.rubric.model.study;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.syntax.SourceText;

/**
 * A study's design, from whichever kind of file it was read.
 *
 * @param variables the path that each {@code @Var} stands for
 */
public record Study(
        String name,
        Settings settings,
        Schedule schedule,
        Map<String, Form> forms,
        List<UnitList> units,
        Map<String, SourceText> variables,
        List<Table> tables,
        List<Rule> rules) {
    /**
     * What holds for the whole study.
     *
     * @param version of a casebook that states none
     * @param sites the fields of each site, by its name, for casebooks that give only the name
     * @param rollsBackStatusDates whether any status loses its date when its rule turns false, or only the current one
     */
    public record Settings(
            ZoneId zone,
            long version,
            Map<String, Set<LocalDate>> holidays,
            Map<String, Map<String, Object>> sites,
            boolean rollsBackStatusDates,
            OdmSettings odm) {
        /** The settings of a design that states none. */
        public static final Settings DEFAULT =
                new Settings(ZoneOffset.UTC, 1, Map.of(), Map.of(), true, OdmSettings.NONE);

        public Settings withOdm(OdmSettings other) {
            return new Settings(zone, version, holidays, sites, rollsBackStatusDates, other);
        }
    }

    /** The same design with other rules. A casebook of either is a casebook of both. */
    public Study withRules(List<Rule> others) {
        return new Study(name, settings, schedule, forms, units, variables, tables, others);
    }
}
