package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with the first release, and the flags that their scripts use. */
class ReleasedFilesTest extends CommandFixture {
  private static final Path RELEASED = Shell.ROOT.resolve("org.simpol.cli/test/released/0.1.0");

  @BeforeEach
  void copyTheStoredFiles() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(RELEASED.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "atlantic.json, plan atlantic.netplan",
    "corridor.json, plan corridor.netplan --beta 0.25 --alpha 1.1",
    "failures.json, failures atlantic.netplan --nodes",
    "tradeoff.json, tradeoff abilene.netplan"
  })
  void aResultKeepsItsFieldsAndItsOptimum(String stored, String command) throws IOException {
    JsonObject before = JsonParser.parseString(shell.read(stored)).getAsJsonObject();

    JsonObject now = shell.run(command + " --json -").json();

    assertThat(fields(now, "").toList()).containsAll(fields(before, "").distinct().toList());
    assertField(now, "optimum", before.get("optimum").getAsDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"atlantic", "corridor"})
  void aStoredPlanStillVerifies(String name) throws IOException {
    assertThat(shell.run("verify %s.netplan %s.json".formatted(name, name)).succeeds().out())
        .contains("is sound");
  }

  @Test
  void storedTablesAreReplacedAndKeepTheirColumns() throws IOException {
    String links = shell.read("tables/links.csv").lines().findFirst().orElseThrow();
    String paths = shell.read("tables/paths.csv").lines().findFirst().orElseThrow();

    shell.run("plan abilene.netplan --csv tables").succeeds();

    assertThat(shell.read("tables/links.csv")).startsWith(links).doesNotContain("London");
    assertThat(shell.read("tables/paths.csv")).startsWith(paths).doesNotContain("London");
  }

  @Test
  void storedDiagramsTakeANewResult() throws IOException {
    String before = shell.read("diagrams/atlantic.netresult");

    shell.run("plan atlantic.netplan --alpha 2 --sirius diagrams").succeeds();

    assertThat(shell.read("diagrams/atlantic.netresult")).isNotEqualTo(before).contains("London");
  }

  @Test
  void everyFlagIsStillOffered() throws IOException {
    var commands = SimpolCommand.parserFor(Shell.silentConsole()).getSubcommands();
    for (String line : shell.read("flags.txt").lines().toList()) {
      String[] words = line.split(" ");
      assertThat(commands.get(words[0]).getCommandSpec().findOption(words[1])).as(line).isNotNull();
    }
  }

  private static Stream<String> fields(JsonElement value, String path) {
    if (value instanceof JsonArray list) {
      return list.asList().stream().flatMap(item -> fields(item, path));
    }
    return value instanceof JsonObject object
        ? object.keySet().stream().flatMap(key -> fields(object.get(key), path + "." + key))
        : Stream.of(path);
  }
}
