package org.rubric.launcher;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rubric.annotation.Internal;

/** The order of the packages outside the language, which has a test of its own. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.rubric.toolkit", "org.rubric.workbench", "org.rubric.launcher");

    /** Each may use only those before it. Two dots take in the packages below. */
    private static final List<String> ORDER = List.of(
            "toolkit.text",
            "toolkit.input..",
            "toolkit.eval",
            "toolkit.completion",
            "toolkit.rules..",
            "toolkit",
            "toolkit.run..",
            "toolkit.testing..",
            "toolkit.generate..",
            "toolkit.diff..",
            "toolkit.report..",
            "toolkit.editing",
            "workbench.server",
            "workbench.project",
            "workbench.editor",
            "workbench.trial",
            "workbench.preview",
            "workbench",
            "launcher.console",
            "launcher.jvm",
            "launcher.repl",
            "launcher.lsp",
            "launcher.command",
            "launcher");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.rubric." + name).toArray(String[]::new);
    }

    @Test
    void everyClassIsInAKnownPackage() {
        noClasses().should().resideOutsideOfPackages(packages(ORDER)).check(CLASSES);
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, ORDER.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyOnePackageOfTheToolkitTouchesPolyglot() {
        noClasses()
                .that()
                .resideInAnyPackage("org.rubric.toolkit..", "org.rubric.workbench..")
                .and()
                .resideOutsideOfPackage("org.rubric.toolkit.eval")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.graalvm..")
                .check(CLASSES);
    }

    @Test
    void nothingUsesThePackagesOfTheLanguageThatKnowTruffle() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "com.oracle.truffle..",
                        "org.rubric",
                        "org.rubric.nodes..",
                        "org.rubric.build",
                        "org.rubric.edc",
                        "org.rubric.survey",
                        "org.rubric.journey",
                        "org.rubric.instrument",
                        "org.rubric.interop")
                .check(CLASSES);
    }

    @Test
    void everyPackageButTheApiIsMarkedAsInternal() {
        JavaClasses all = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.rubric");
        assertThat(all.stream()
                        .map(type -> type.getPackage())
                        .filter(found -> !found.isAnnotatedWith(Internal.class))
                        .map(found -> found.getName())
                        .distinct())
                .containsExactlyInAnyOrder(
                        "org.rubric.api", "org.rubric.annotation", "org.rubric.toolkit.report.templates");
    }
}
