package org.rubric.launcher.jvm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The process that makes a cache in the background. It takes a few seconds, says nothing, and ends by itself. */
public final class CacheMaker {
    private static final Duration LONGEST_STEP = Duration.ofMinutes(3);

    private static final String CONFIGURATION = "-XX:AOTConfiguration=recorded";
    private static final String TRAINING_CLASS = "org.rubric.launcher.command.Training";
    private static final String CACHE = "cache";

    private final CacheFiles files;
    private final Path work;

    private CacheMaker(CacheFiles files, Path work) {
        this.files = files;
        this.work = work;
    }

    /** Takes the cache's path less its ending, and the distribution's folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        CacheFiles files = new CacheFiles(Path.of(arguments[0]));
        files.prune();
        CacheMaker maker = new CacheMaker(files, files.newWorkFolder());
        Runtime.getRuntime().addShutdownHook(new Thread(maker::cleanUp));
        maker.make(arguments[1]);
    }

    private void make(String home) throws IOException, InterruptedException {
        java(List.of("-XX:AOTMode=record", CONFIGURATION), TRAINING_CLASS, home);
        java(List.of("-XX:AOTMode=create", CONFIGURATION, "-XX:AOTCache=" + CACHE), "-version");
        // In this mode the JVM fails if it cannot use the cache.
        java(List.of("-XX:AOTMode=on", "-XX:AOTCache=" + CACHE), Relaunch.MAIN_CLASS, "eval", "1");
        Path cache = work.resolve(CACHE);
        files.install(cache, checksum(cache));
    }

    private void java(List<String> options, String... program) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(options);
        // Profiles slow a short command down, and machine code may not suit another machine with this home folder.
        all.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-AOTRecordTraining", "-XX:-AOTAdapterCaching"));
        await(Jvm.command(all, program));
    }

    /** By the program with which the start script checks it. */
    private Path checksum(Path cache) throws IOException, InterruptedException {
        Path sum = work.resolve("sum");
        await(new ProcessBuilder("cksum").redirectInput(cache.toFile()).redirectOutput(sum.toFile()));
        return sum;
    }

    private void await(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.directory(work.toFile()).start();
        if (!process.waitFor(LONGEST_STEP.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
            throw new IOException("this step failed: " + command.command());
        }
    }

    private void cleanUp() {
        ProcessHandle.current().children().forEach(step -> {
            step.destroyForcibly();
            step.onExit().join();
        });
        try {
            CacheFiles.remove(work);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
