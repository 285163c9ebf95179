package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.jvm.Workload;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.rules.RuleSet;

/** A file of rules that is read and checked when it is first needed, and only once. */
final class OpenedRules {
    private final Path file;
    private final Diagnostics diagnostics;
    private @Nullable RuleSet<?> rules;

    OpenedRules(Path file, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
    }

    RuleSet<?> rules() {
        if (rules == null) {
            rules = RuleSets.open(file, diagnostics);
        }
        return rules;
    }

    /** The problems that reading the file has found. */
    Diagnostics diagnostics() {
        RuleSet<?> unused = rules();
        return diagnostics;
    }

    /** The work of running these rules on some files. */
    Workload workOn(List<DataFile> files) {
        return rules().canRun(diagnostics) ? Workload.of(rules(), files) : Workload.NONE;
    }
}
