package org.rubric.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.graalvm.polyglot.Engine;

/** Prints what the figures were measured on. */
public final class Machine {
    private Machine() {}

    public static void main(String[] arguments) throws IOException {
        Execution.exitWithoutGraal();
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        // On a stock JDK, an engine does not know its version.
        try (InputStream version =
                requireNonNull(Engine.class.getResourceAsStream("/META-INF/graalvm/org.graalvm.polyglot/version"))) {
            System.out.printf(
                    Locale.ROOT,
                    "Measured on %d cores of %s with %.0f GB, on %s, with JDK %s (%s) and Graal %s.%n",
                    system.getAvailableProcessors(),
                    processor(),
                    system.getTotalMemorySize() / (double) (1L << 30),
                    system.getName(),
                    System.getProperty("java.version"),
                    System.getProperty("java.vendor"),
                    new String(version.readAllBytes(), UTF_8).strip());
        }
    }

    private static String processor() throws IOException {
        Path described = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(described) ? Files.readAllLines(described) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
