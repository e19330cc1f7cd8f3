package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.cli.Shell.Outcome;

class ImportAndGenerateTest extends CommandFixture {
  @BeforeEach
  void writeOtherFormats() throws IOException {
    shell.write("net.graph", Networks.GRAPH).write("net.demands", Networks.DEMANDS);
    shell.write("net.gml", Networks.GML).write("traffic.csv", "from,to,Gbps\nA,B,12\n");
  }

  @Test
  void repetitaKeepsItsLabelsAndNumbers() throws IOException {
    JsonObject plan = shell.run("plan net.graph --demands net.demands --json -").json();

    assertField(plan, "optimum", 0.8);
    assertField(plan, "bandwidth", 16);
    assertThat(plan.getAsJsonArray("links"))
        .extracting(link -> link.getAsJsonObject().get("name").getAsString())
        .containsExactly("ab", "ac", "cb");
  }

  @ParameterizedTest
  @CsvSource({"'', 0.6", "--capacity 40G, 0.15", "--capacity 2000, 3", "--links oneway, 0.6"})
  void flagsFillTheGapsOfAFile(String flags, double optimum) throws IOException {
    JsonObject plan = shell.run("plan net.gml --demands traffic.csv --json - " + flags).json();

    assertField(plan, "optimum", optimum);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "net.graph",
        "net.gml",
        "net.gml --links shared --capacity 2.5G",
        "net.gml --demands traffic.csv"
      })
  void importingAndThenPlanningEqualsPlanningDirectly(String input) throws IOException {
    JsonObject direct = shell.run("plan " + input + " --json -").json();

    shell.run("import " + input + " -o out.netplan").succeeds();
    JsonObject imported = shell.run("plan out.netplan --json -").json();

    for (String field : new String[] {"network", "optimum", "links", "demands"}) {
      assertThat(imported.get(field)).as(field).isEqualTo(direct.get(field));
    }
    shell.run("format --check out.netplan").succeeds();
  }

  @Test
  void saysEachAssumptionOnceWithItsFlagAndKeepsThemInTheFile() throws IOException {
    Outcome imported = shell.run("import net.gml -o out.netplan").succeeds();

    for (String flag : new String[] {"--capacity", "--links", "--demands"}) {
      assertThat(imported.err()).containsOnlyOnce(flag);
      assertThat(shell.read("out.netplan")).containsOnlyOnce(flag);
    }
    assertThat(shell.run("check out.netplan").succeeds().err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"net.graph, net.graph", "net.graph, net.demands"})
  void importOverwritesNoInput(String input, String output) throws IOException {
    String before = shell.read(output);

    assertThat(shell.run("import " + input + " -o " + output).exits(1).err()).contains("an input");
    assertThat(shell.read(output)).isEqualTo(before);
  }

  @Test
  void generatesTheSameFileForTheSameFlags() throws IOException {
    String flags = "generate --nodes 20 --demands 30 --traffic fixed";

    assertThat(shell.run(flags + " --seed 4 -o a.netplan").succeeds().out())
        .contains("20 nodes, 40 links, 30 demands, 660 units of traffic");
    shell.run(flags + " --seed 4 -o b.netplan").succeeds();
    shell.run(flags + " --seed 5 -o c.netplan").succeeds();

    assertThat(shell.read("a.netplan")).isEqualTo(shell.read("b.netplan"));
    assertThat(shell.read("a.netplan")).isNotEqualTo(shell.read("c.netplan"));
  }

  @Test
  void aLargeMatrixGoesIntoATableBesideTheNetwork() throws IOException {
    Outcome generated = shell.run("generate --nodes 90 --demands 8000 -o big.netplan").succeeds();

    assertThat(generated.err()).contains(".csv");
    assertThat(shell.run("check big.netplan").succeeds().out()).contains("8,000 demands");
  }
}
