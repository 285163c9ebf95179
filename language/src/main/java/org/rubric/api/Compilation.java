package org.rubric.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What compiling gave.
 *
 * @param result empty if any of the problems is an error
 * @param problems the errors and warnings, in the order of the source
 */
public record Compilation<T>(Optional<T> result, List<Problem> problems) {
    /**
     * The result, whatever the warnings.
     *
     * @throws RuleException with the errors, if there is no result
     */
    public T orElseThrow() {
        return result.orElseThrow(() -> new RuleException(
                problems.stream().filter(Problem::isError).map(Problem::text).collect(Collectors.joining("\n")),
                problems,
                null));
    }
}
