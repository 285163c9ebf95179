package org.rubric.workbench.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.read.Json;

/** The page, its own scripts and styles, and the libraries that it imports from WebJars. */
final class PageFiles {
    private static final String OWN = "/org/rubric/workbench/page/";
    private static final String LIBRARIES = "lib/";
    private static final Pattern OWN_NAME = Pattern.compile("([a-z-]+/)?[a-z-]+\\.(js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript; charset=utf-8", "css", "text/css; charset=utf-8", "svg", "image/svg+xml");

    /** The file of each module within its npm package. */
    private static final Map<String, String> MODULES = new TreeMap<>(Map.ofEntries(
            Map.entry("@codemirror/autocomplete", "dist/index.js"),
            Map.entry("@codemirror/commands", "dist/index.js"),
            Map.entry("@codemirror/language", "dist/index.js"),
            Map.entry("@codemirror/lint", "dist/index.js"),
            Map.entry("@codemirror/state", "dist/index.js"),
            Map.entry("@codemirror/view", "dist/index.js"),
            Map.entry("@lezer/common", "dist/index.js"),
            Map.entry("@lezer/highlight", "dist/index.js"),
            Map.entry("@marijn/find-cluster-break", "src/index.js"),
            Map.entry("crelt", "index.js"),
            Map.entry("style-mod", "src/style-mod.js"),
            Map.entry("w3c-keyname", "index.js"),
            Map.entry("preact", "dist/preact.module.js"),
            Map.entry("preact/hooks", "hooks/dist/hooks.module.js"),
            Map.entry("htm", "dist/htm.module.js")));

    /** CodeMirror writes a style sheet into the page, which the policy allows by this value. */
    private final String nonce = Guard.secret();

    private final String importMap;
    private final String policy;

    PageFiles() {
        Map<String, String> imports = new TreeMap<>();
        MODULES.keySet().forEach(module -> imports.put(module, "./" + LIBRARIES + module + ".js"));
        this.importMap = Json.write(Map.of("imports", imports));
        this.policy = "default-src 'none'; script-src 'self' 'sha256-" + sha256(importMap)
                + "'; style-src 'self' 'nonce-" + nonce
                + "'; connect-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** The content security policy of every reply. */
    String policy() {
        return policy;
    }

    /** The file at a path below the token, or null if there is none. */
    @Nullable
    Reply find(String path) throws IOException {
        if (path.isEmpty()) {
            String page = new String(requireNonNull(read(OWN + "index.html")), UTF_8)
                    .replace("{{imports}}", importMap)
                    .replace("{{nonce}}", nonce);
            return new Reply(200, "text/html; charset=utf-8", page.getBytes(UTF_8), null);
        }
        String module = path.replaceFirst("^" + LIBRARIES + "(.*)\\.js$", "$1");
        byte[] content = path.startsWith(LIBRARIES) && MODULES.containsKey(module)
                ? library(module)
                : OWN_NAME.matcher(path).matches() ? read(OWN + path) : null;
        return content == null
                ? null
                : new Reply(200, requireNonNull(TYPES.get(path.substring(path.lastIndexOf('.') + 1))), content, null);
    }

    /** Each jar says which version it holds, so the versions are written only in the pom. */
    private static byte @Nullable [] library(String module) throws IOException {
        String artifact =
                module.startsWith("@") ? module.substring(1).replace("/", "__") : module.replaceFirst("/.*", "");
        boolean isWebJar = !artifact.equals("htm");
        byte[] description = read(
                "/META-INF/maven/" + (isWebJar ? "org.webjars.npm/" : "org.mvnpm/") + artifact + "/pom.properties");
        Properties properties = new Properties();
        properties.load(new ByteArrayInputStream(requireNonNull(description, artifact)));
        return read("/META-INF/resources/" + (isWebJar ? "webjars/" : "_static/") + artifact + "/"
                + properties.getProperty("version") + "/" + MODULES.get(module));
    }

    private static byte @Nullable [] read(String resource) throws IOException {
        try (InputStream content = PageFiles.class.getResourceAsStream(resource)) {
            return content == null ? null : content.readAllBytes();
        }
    }
}
