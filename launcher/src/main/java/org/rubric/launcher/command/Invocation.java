package org.rubric.launcher.command;

import java.util.List;
import java.util.Map;
import org.rubric.launcher.console.Console;

/** What the process was started with. */
record Invocation(Console console, Map<String, String> environment, List<String> arguments) {}
