package org.rubric.benchmarks.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A command to measure.
 *
 * @param output the file that takes its standard output
 */
record Program(List<String> command, Map<String, String> environment, Path output) {
    private static final long WATCH_EVERY_MILLIS = 50;
    private static final String PEAK = "VmHWM:";

    /** Gives the median for each. They take turns, so that noise falls on all alike. */
    static List<Usage> measure(List<Program> programs, int runs) throws IOException, InterruptedException {
        List<List<Usage>> usages =
                programs.stream().<List<Usage>>map(program -> new ArrayList<>()).toList();
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < programs.size(); i++) {
                usages.get(i).add(programs.get(i).run());
            }
        }
        return usages.stream().map(Usage::median).toList();
    }

    /** The same command, with other options for its JVM. */
    Program withJavaOptions(String options) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put("JAVA_OPTS", options);
        return new Program(command, changed, output);
    }

    /** Fails unless the command ends with status 0. */
    Usage run() throws IOException, InterruptedException {
        Path errors = output.resolveSibling("errors.txt");
        Files.deleteIfExists(output);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
        builder.environment()
                .keySet()
                .removeAll(Set.of("RUBRIC_JIT", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        Map<ProcessHandle, Duration> processorTimes = new HashMap<>();
        Map<ProcessHandle, Long> peaks = new HashMap<>();
        long start = System.nanoTime();
        Process process = builder.start();
        while (!process.waitFor(WATCH_EVERY_MILLIS, TimeUnit.MILLISECONDS)) {
            Stream.concat(Stream.of(process.toHandle()), process.descendants()).forEach(each -> {
                ProcessHandle.Info info = each.info();
                // A process that is being started shows its parent's memory as its own.
                if (info.command().filter(name -> name.endsWith("java")).isPresent()) {
                    info.totalCpuDuration().ifPresent(time -> processorTimes.put(each, time));
                    peakKilobytes(each).forEach(peak -> peaks.put(each, peak));
                }
            });
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " ended with status " + process.exitValue() + ":\n"
                    + Files.readString(errors));
        }
        return new Usage(
                seconds,
                processorTimes.values().stream().mapToLong(Duration::toMillis).sum() / 1e3,
                peaks.isEmpty()
                        ? Double.NaN
                        : peaks.values().stream().mapToLong(peak -> peak).sum() * 1024 / 1e6);
    }

    /** Empty for a process that has just ended, and on any system but Linux. */
    private static Stream<Long> peakKilobytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith(PEAK))
                    .map(line -> Long.valueOf(line.replaceAll("\\D", "")));
        } catch (IOException e) {
            return Stream.empty();
        }
    }
}
