package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The zip that the build made, unpacked in a folder with a space in its name, and run as a user would. */
final class Distribution {
    static final String VERSION = System.getProperty("rubric.version");

    private final Path folder;

    Distribution(Path temp) throws IOException {
        folder = Files.createDirectories(temp.resolve("my tools"));
        try (ZipFile zip = new ZipFile("target/rubric-" + VERSION + ".zip")) {
            for (ZipEntry entry :
                    zip.stream().filter(file -> !file.isDirectory()).toList()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        assertThat(home().resolve("bin/rubric").toFile().setExecutable(true)).isTrue();
    }

    Path home() {
        return folder.resolve("rubric-" + VERSION);
    }

    Execution shell(String line) throws IOException, InterruptedException {
        return shell(Map.of(), line);
    }

    /** Runs a line of shell in the distribution's folder, with {@code rubric} on the path. */
    Execution shell(Map<String, String> variables, String line) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        // A file keeps the line's characters, whatever this JVM's locale.
        Path script = Files.writeString(folder.resolve("line.sh"), line);
        ProcessBuilder builder = new ProcessBuilder("sh", script.toString())
                .directory(home().toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment
                .keySet()
                .removeAll(Set.of(
                        "RUBRIC_JIT",
                        "RUBRIC_DEBUG",
                        "JAVA_OPTS",
                        "JAVA_TOOL_OPTIONS",
                        "JDK_JAVA_OPTIONS",
                        "_JAVA_OPTIONS"));
        environment.put("PATH", home().resolve("bin") + File.pathSeparator + environment.get("PATH"));
        environment.putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
        // Or each test would leave a cache in the user's home folder.
        environment.put("RUBRIC_CACHE", "off");
        environment.putAll(variables);
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(20, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("this did not end: " + line);
        }
        return new Execution(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    static String quote(Path path) {
        return "'" + path.toString().replace("'", "'\\''") + "'";
    }
}
