package org.rubric;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.rubric");

    /** Each may use only those before it. The empty name is the root package together with {@code interop}: the language
     * class makes the objects that hosts get, and those need its context. */
    private static final List<String> ORDER = List.of(
            "annotation",
            "syntax",
            "model",
            "read",
            "check",
            "nodes",
            "build",
            "edc",
            "survey",
            "journey",
            "instrument",
            "",
            "api");

    private static final List<String> DOMAINS = List.of("edc", "survey", "journey");

    private static String[] packages(List<String> names) {
        return names.stream()
                .flatMap(name -> name.isEmpty()
                        ? Stream.of("org.rubric", "org.rubric.interop")
                        : Stream.of("org.rubric." + name + ".."))
                .toArray(String[]::new);
    }

    private static void forbid(List<String> users, String... used) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CLASSES);
    }

    @Test
    void everyClassIsInAKnownPackage() {
        noClasses().should().resideOutsideOfPackages(packages(ORDER)).check(CLASSES);
    }

    @Test
    void eachPackageUsesOnlyThoseAboveIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            forbid(ORDER.subList(0, i), packages(ORDER.subList(i, ORDER.size())));
        }
    }

    @Test
    void noDomainUsesAnother() {
        for (String domain : DOMAINS) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(DOMAINS.stream()
                            .filter(other -> !other.equals(domain))
                            .toList()))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(List.of(domain)))
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void thePackagesUpToCheckKnowNothingOfTruffle() {
        forbid(ORDER.subList(0, ORDER.indexOf("nodes")), "com.oracle.truffle..", "org.graalvm..");
    }

    @Test
    void theApiCallsRulesDirectlyButKnowsNeitherTruffleNorHowTheyAreBuilt() {
        forbid(List.of("api"), packages(List.of("read", "check", "build", "edc", "survey", "instrument")));
        forbid(List.of("api"), "com.oracle.truffle..");
    }
}
