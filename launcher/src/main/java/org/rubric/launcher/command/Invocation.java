package org.rubric.launcher.command;

import org.rubric.launcher.console.Console;
import java.util.List;
import java.util.Map;

/** What the process was started with. */
record Invocation(Console console, Map<String, String> environment, List<String> arguments) {}
