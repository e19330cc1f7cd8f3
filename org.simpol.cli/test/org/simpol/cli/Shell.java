package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs commands in this JVM as if they were typed in a folder. */
final class Shell {
  static final Path ROOT = Path.of(System.getProperty("simpol.root"));

  private static final Set<String> FOLDER_FLAGS = Set.of("--csv", "--sirius");

  private final Path folder;

  /** What a command did. The screen holds both streams, in the order of their writing. */
  record Outcome(int code, String out, String err, String screen) {
    Outcome exits(int expected) {
      assertThat(code).as("the exit code after%n%s", screen).isEqualTo(expected);
      assertThat(err).doesNotContain("\tat ", "Exception", "no fault of your input");
      return this;
    }

    Outcome succeeds() {
      return exits(0);
    }

    JsonObject json() {
      return JsonParser.parseString(succeeds().out).getAsJsonObject();
    }
  }

  Shell(Path folder) {
    this.folder = folder;
  }

  static Console silentConsole() {
    return new Console(Writer.nullWriter(), Writer.nullWriter(), false, new Interruption());
  }

  Shell withExamples() throws IOException {
    Path examples = Files.createDirectories(folder.resolve("examples"));
    try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, examples.resolve(file.getFileName()));
      }
    }
    return this;
  }

  Shell write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /**
   * Runs the words after {@code simpol}. Those with an extension or a final slash are in the
   * folder.
   */
  Outcome run(String line) throws IOException {
    return run(line, new Interruption());
  }

  Outcome run(String line, Interruption interruption) throws IOException {
    StringWriter screen = new StringWriter();
    StringWriter out = echoedTo(screen);
    StringWriter err = echoedTo(screen);
    Console console = new Console(out, err, false, interruption);
    int code = Main.run(console, arguments(line).toArray(String[]::new));
    console.close();
    return new Outcome(code, local(out), local(err), local(screen));
  }

  private List<String> arguments(String line) throws IOException {
    List<String> arguments = new ArrayList<>();
    String previous = "";
    for (String word : line.isBlank() ? new String[0] : line.strip().split(" +")) {
      if (word.contains("*")) {
        arguments.addAll(matches(folder.resolve(word)));
      } else if (word.matches(".*\\.[a-z]+|\\w+/") || FOLDER_FLAGS.contains(previous)) {
        arguments.add(folder.resolve(word).toString());
      } else {
        arguments.add(word);
      }
      previous = word;
    }
    return arguments;
  }

  private static List<String> matches(Path pattern) throws IOException {
    List<String> files = new ArrayList<>();
    String glob = pattern.getFileName().toString();
    try (var found = Files.newDirectoryStream(pattern.getParent(), glob)) {
      found.forEach(file -> files.add(file.toString()));
    }
    return files.stream().sorted().toList();
  }

  private String local(StringWriter text) {
    return text.toString().replace(folder + File.separator, "");
  }

  private static StringWriter echoedTo(StringWriter screen) {
    return new StringWriter() {
      private int echoed;

      @Override
      public void flush() {
        screen.append(getBuffer(), echoed, getBuffer().length());
        echoed = getBuffer().length();
      }
    };
  }
}
