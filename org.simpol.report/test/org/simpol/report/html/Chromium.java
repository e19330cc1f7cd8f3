package org.simpol.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a local page in headless Chromium, inside a frame that a test's script can reach into. */
final class Chromium {
  private static final String DRIVER =
      """
      <!DOCTYPE html><meta charset="utf-8">
      <iframe src="%s" width="1400" height="1200"></iframe><pre></pre>
      <script>
      window.onload = () => {
        const page = frames[0].document;
        const all = (selector) => [...page.querySelectorAll(selector)];
        const texts = (selector) => all(selector).map((element) => element.textContent).join("|");
        const click = (selector) => all(selector)[0].dispatchEvent(new MouseEvent("click", { bubbles: true }));
        const type = (selector, text) => Object.assign(all(selector)[0], { value: text }).oninput();
        const lines = [];
        const say = (line) => lines.push(line);
        frames[0].onerror = (message) => say("error in the page: " + message);
        try {
          %s
        } catch (error) {
          say(error);
        }
        document.querySelector("pre").textContent = encodeURIComponent(lines.join("\\n"));
      };
      </script>
      """;

  private Chromium() {}

  /** The lines that a script says. It may call all, texts, click and type with a CSS selector. */
  static List<String> run(Path page, String script) throws IOException, InterruptedException {
    Optional<Path> browser = find();
    assumeTrue(browser.isPresent(), "needs Chromium or Chrome on the PATH, or named by CHROMIUM");
    Path folder = page.getParent();
    Path driver =
        Files.writeString(
            folder.resolve("driver.html"), DRIVER.formatted(page.getFileName(), script));
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--dump-dom",
                driver.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path dom = folder.resolve("dom.txt");
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    Matcher said = Pattern.compile("<pre>(.*)</pre>").matcher(Files.readString(dom));
    assertThat(said.find()).as(Files.readString(log)).isTrue();
    return URLDecoder.decode(said.group(1), StandardCharsets.UTF_8).lines().toList();
  }

  private static Optional<Path> find() {
    Stream<Path> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
    return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
        .filter(Files::isExecutable)
        .findFirst();
  }
}
