package org.simpol.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.simpol.cli.Shell.Outcome;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Runs the fenced blocks of the README and of each page in docs, top down, in a folder that holds
 * the examples.
 *
 * <ul>
 *   <li>{@code netplan}: with a {@code network} line it must pass {@code check}; without, it must
 *       parse.
 *   <li>{@code sh}: each {@code ./simpol} line must succeed, unless it has placeholders in
 *       capitals, needs a real shell, or starts the workbench or the language server.
 *   <li>{@code console}: each {@code $ ./simpol} line must print the lines below it, where a line
 *       of three dots stands for any lines.
 *   <li>{@code file=NAME} after any language saves the block; {@code append=NAME} adds it.
 * </ul>
 */
class ManualTest {
  private static final Pattern FENCE =
      Pattern.compile("(?ms)^( *)```(\\w*)(?: (file|append)=(\\S+))?\\n(.*?)^ *```$");
  private static final Pattern RUNNABLE =
      Pattern.compile("(?:\\./)?simpol (?!ide|lsp)(?!.*(?:\\b[A-Z]{3,}\\b|[$|<>\\[]))(.*)");

  @TempDir private Path folder;

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), docs.sorted())
          .filter(Files::isRegularFile)
          .map(page -> Shell.ROOT.relativize(page).toString())
          .filter(page -> page.endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesOfAPageWork(String page) throws IOException {
    Shell shell = new Shell(folder).withExamples();
    Matcher fence = FENCE.matcher(Files.readString(Shell.ROOT.resolve(page)));
    while (fence.find()) {
      String block = fence.group(5).indent(-fence.group(1).length());
      String file = fence.group(4);
      if (file != null) {
        shell.write(file, fence.group(3).equals("append") ? shell.read(file) + block : block);
      }
      switch (fence.group(2)) {
        case "netplan" -> snippet(block, shell);
        case "sh" -> script(block, shell);
        case "console" -> session(block, shell);
        default -> {}
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theLinksOfAPageLeadToFiles(String page) throws IOException {
    Path file = Shell.ROOT.resolve(page);
    Matcher link = Pattern.compile("]\\(([\\w./-]+)(?:#[^)]*)?\\)").matcher(Files.readString(file));
    while (link.find()) {
      assertThat(file.resolveSibling(link.group(1))).exists();
    }
  }

  @Test
  void theReferenceNamesEveryCommandAndFlag() throws IOException {
    String reference = Files.readString(Shell.ROOT.resolve("docs/commands.md"));
    CommandLine simpol = SimpolCommand.parserFor(Shell.silentConsole());
    for (CommandLine command : simpol.getSubcommands().values()) {
      assertThat(reference).contains("simpol " + command.getCommandName());
      for (OptionSpec option : command.getCommandSpec().options()) {
        assertThat(reference).contains(option.longestName());
      }
    }
  }

  private static void snippet(String block, Shell shell) throws IOException {
    boolean whole = block.lines().anyMatch(line -> line.startsWith("network "));
    shell.write("snippet.netplan", block);
    Outcome outcome = shell.run((whole ? "check" : "format") + " snippet.netplan");
    assertThat(outcome.code()).as("%s%s", block, outcome.err()).isZero();
  }

  private static void script(String block, Shell shell) throws IOException {
    for (String line : block.replace("\\\n", " ").lines().toList()) {
      Matcher command = RUNNABLE.matcher(line.replaceFirst("\\s+#.*", ""));
      if (command.matches()) {
        shell.run(command.group(1)).succeeds();
      }
    }
  }

  private static void session(String block, Shell shell) throws IOException {
    for (String turn : block.split("(?m)^\\$ ")) {
      Matcher command = RUNNABLE.matcher(turn.lines().findFirst().orElse(""));
      if (command.matches()) {
        String shown = turn.substring(command.end() + 1).stripTrailing();
        String printed = shell.run(command.group(1)).screen().stripTrailing();
        if (!(printed + "\n").matches(pattern(shown))) {
          assertThat(printed).as(command.group()).isEqualTo(shown);
        }
      }
    }
  }

  private static String pattern(String shown) {
    return (shown + "\n")
        .lines()
        .map(line -> line.strip().equals("...") ? "(?s:.*?)(?m:^)" : Pattern.quote(line) + "\n")
        .collect(joining())
        .replaceFirst("\\(\\?m:\\^\\)$", "");
  }
}
