package org.rubric.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.read.Json;

/**
 * Drives the page in the Chromium that is on the PATH. All tests share one browser. A test fails if the page throws, breaks its
 * content security policy, or asks for anything outside the workbench.
 */
abstract class BrowserTestCase {
    private static final String REQUIRED = "rubric.requireBrowser";
    private static final String SCREENSHOTS = "rubric.screenshots";
    private static final String AXE = "/META-INF/resources/webjars/axe-core/4.6.3/axe.min.js";
    private static final int PATIENCE_MILLISECONDS = Integer.getInteger("rubric.patience", 60_000);

    /** A refusal that the page shows, and the style that Chromium itself tries to add when coloured text is typed over. */
    private static final Pattern HARMLESS =
            Pattern.compile("status of 40[09]|(Applying|Refused to apply) inline style");

    private static BrowserContext browser;

    @TempDir
    Path folder;

    Page page;
    private RunningWorkbench workbench;
    private final List<String> faults = new ArrayList<>();

    @BeforeAll
    static void startBrowser() {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (chromium.isEmpty() && !Boolean.getBoolean(REQUIRED)) {
            String message = "Skipped the workbench's browser tests, because there is no chromium on the PATH.";
            System.err.println(message);
            Assumptions.abort(message);
        } else if (browser == null) {
            Path program = chromium.orElseThrow(
                    () -> new AssertionError(REQUIRED + " is set, but there is no chromium on the PATH"));
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--no-first-run",
                                    "--disable-background-networking",
                                    "--disable-component-update",
                                    "--disable-sync")))
                    .newContext(new Browser.NewContextOptions()
                            .setViewportSize(1360, 820)
                            .setPermissions(List.of("clipboard-read", "clipboard-write")));
            browser.setDefaultTimeout(PATIENCE_MILLISECONDS);
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
        }
    }

    /** Opens a copy of an example's rules, and its data. */
    void openExample(String example, String rules, String... data) {
        RunningWorkbench.copyOf(example, folder);
        open(folder.resolve(rules), Stream.of(data).map(folder::resolve).toArray(Path[]::new));
    }

    void open(Path rules, Path... data) {
        workbench = new RunningWorkbench(rules, data);
        String address = workbench.address().toString();
        page = browser.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")
                    && !HARMLESS.matcher(message.text()).find()) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(address) && !request.url().startsWith("blob:")) {
                faults.add("asked for " + request.url());
            }
        });
        page.navigate(address);
    }

    @AfterEach
    void close(TestInfo test) {
        screenshot("after-" + test.getTestMethod().orElseThrow().getName());
        page.close();
        workbench.close();
        assertThat(faults).isEmpty();
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    void follow(String link) {
        // Playwright spells AriaRole.LINK in the default locale, which is Turkish in these tests.
        page.locator("role=link[name=" + Json.write(link) + "s]").first().click();
    }

    Locator box(String name) {
        return page.getByRole(
                AriaRole.TEXTBOX, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator list(String name) {
        return page.getByRole(
                AriaRole.COMBOBOX, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator labelled(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    /** Replaces the text of a formula's editor. */
    void write(String name, String text) {
        box(name).press("ControlOrMeta+a");
        page.keyboard().insertText(text);
    }

    void see(String selector, String text) {
        PlaywrightAssertions.assertThat(page.locator(selector)).containsText(text);
    }

    void seeNo(String selector, String text) {
        PlaywrightAssertions.assertThat(page.locator(selector)).not().containsText(text);
    }

    void seeVerdict(String verdict) {
        PlaywrightAssertions.assertThat(page.locator("#try-it[aria-busy=false] #verdict"))
                .hasText(verdict);
    }

    String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    /** Runs axe-core on the page as it is now. With {@code -Drubric.screenshots=FOLDER}, it also saves a picture. */
    void audit(String view) throws IOException {
        screenshot(view);
        try (InputStream axe = BrowserTestCase.class.getResourceAsStream(AXE)) {
            page.evaluate("() => {" + new String(axe.readAllBytes(), UTF_8) + "\n}");
        }
        Object violations = page.evaluate("""
                async () => (await axe.run({resultTypes: ["violations"], preload: false})).violations
                    .map((each) => `${each.id}: ${each.nodes.map((node) => node.html.slice(0, 120)).slice(0, 3)}`)""");
        ((List<?>) violations).forEach(violation -> faults.add(view + ", " + violation));
    }

    private void screenshot(String name) {
        if (System.getProperty(SCREENSHOTS) != null) {
            page.screenshot(
                    new Page.ScreenshotOptions().setPath(Path.of(System.getProperty(SCREENSHOTS), name + ".png")));
        }
    }
}
