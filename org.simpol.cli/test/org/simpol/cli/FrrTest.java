package org.simpol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.cli.FrrNetwork.eventually;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.io.ImportOptions;
import org.simpol.model.NodeSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;

/** Goes round the loop with real routers: their database in, a plan, and configuration out. */
@EnabledIfEnvironmentVariable(
    named = "SIMPOL_KERNEL",
    matches = ".+",
    disabledReason = "needs root and FRR: ./run-tests --forwarding")
class FrrTest {
  /** From a to f, ties follow ties: over b or c, over either link to d, and over e or not. */
  private static final String TIES =
      """
      network Ties
      node a, b, c, d, e, f
      link a -- b capacity 10 Gbps delay 1 ms metric 10
      link a -- c capacity 100 Gbps delay 2.5 ms metric 15
      link b -- d capacity 10 Gbps delay 3 ms metric 10
      link b -- d capacity 40 Gbps delay 3.2 ms metric 10
      link c -- d capacity 25 Gbps delay 0.4 ms metric 5
      link d -- e capacity 400 Gbps delay 1 ms metric 100
      link e -- f capacity 10 Gbps delay 7 ms metric 200
      link d -- f capacity 40 Gbps delay 9 ms metric 300
      link c -- f capacity 10 Gbps delay 20 ms metric 900
      demand a -> f 1 Gbps
      """;

  @TempDir private static Path folder;
  private static Shell shell;
  private static Problem built;
  private static FrrNetwork routers;

  @BeforeAll
  static void startTheRouters() throws Exception {
    shell = new Shell(folder).write("ties.netplan", TIES);
    built = ProblemCompiler.compile(read("ties.netplan"));
    routers = new FrrNetwork();
    routers.build(built);
    eventually(
        () -> {
          String database = routers.show("a", "isis mpls-te database json");
          assertThat(database.split("\"adj-sid\"", -1)).hasSize(built.hops().size() + 1);
          assertThat(database.split("\"remote-address\"", -1)).hasSize(built.hops().size() + 1);
          assertThat(database.split("\"pref-sid\"", -1)).hasSize(built.nodes().size() + 1);
          shell.write("ted.json", database);
        });
  }

  @AfterAll
  static void stopTheRouters() throws Exception {
    routers.close();
  }

  @Test
  void theNextHopsOfIsisAreThoseOfEcmp() throws Exception {
    assertThat(built.igp().shares(built.nodes().get(0), built.nodes().get(5))).hasSize(8);
    for (Node router : built.nodes()) {
      eventually(() -> compareNextHops(router));
    }
  }

  private static void compareNextHops(Node router) throws IOException {
    JsonObject table =
        JsonParser.parseString(routers.show(router.name(), "ip route isis json")).getAsJsonObject();
    for (Node target : built.nodes()) {
      List<String> devices = new ArrayList<>();
      JsonElement routes = table.get(FrrNetwork.address(target) + "/32");
      if (routes != null && !target.equals(router)) {
        for (JsonElement hop :
            routes.getAsJsonArray().get(0).getAsJsonObject().getAsJsonArray("nexthops")) {
          devices.add(String.valueOf(hop.getAsJsonObject().get("interfaceName")).replace("\"", ""));
        }
      }
      assertThat(devices)
          .as("from %s to %s", router.name(), target.name())
          .containsExactlyInAnyOrderElementsOf(
              built.igp().nextHops(router, target).stream()
                  .map(hop -> "e" + hop.link().index())
                  .toList());
    }
  }

  @Test
  void theDatabaseImportsToTheNetworkThatItWasBuiltFrom() throws Exception {
    shell.run("import ted.json -o imported.netplan").succeeds();
    ValidNetwork imported = read("imported.netplan");

    assertThat(links(ProblemCompiler.compile(imported))).isEqualTo(links(built));
    assertThat(imported.topology().links()).allMatch(link -> link.labels().size() == 2);
    assertThat(imported.topology().nodes()).hasSameSizeAs(built.nodes());
    for (Node node : built.nodes()) {
      NodeSpec found = imported.topology().nodes().get(node.index());
      assertThat(found.name()).isEqualTo(node.name());
      assertThat(found.address()).hasToString(FrrNetwork.address(node));
      assertThat(found.sid()).isEqualTo(node.index() + 1);
      assertThat(found.srgb()).isEqualTo(16_000);
    }
  }

  @Test
  void pathdTakesAnExportItsChangesAndTheirUndo() throws Exception {
    shell.write("may.csv", "from,to,Gbps\na,f,35\nb,d,30\ne,c,1\n");
    shell.write("june.csv", "from,to,Gbps\na,f,15\nb,d,42\nf,a,35\ne,c,1\n");
    shell
        .run("plan ted.json --demands may.csv --from igp --ceiling 90% --json may.json")
        .succeeds();
    shell
        .run("plan ted.json --demands june.csv --from may.json --ceiling 90% --json june.json")
        .succeeds();
    export("may", "may/", "");
    export("june", "june/", " --whole");
    export("june", "changes/", "");

    load("may/");
    List<String> may = policies();
    assertThat(listed()).hasSize(tunnels("may.json")).hasSizeGreaterThan(2);
    assertThat(String.join("\n", may)).contains("mpls label 150", "mpls label 1600");
    load("changes/");
    List<String> june = policies();
    assertThat(listed()).hasSize(tunnels("june.json"));
    assertThat(june).isNotEqualTo(may);
    load("changes/undo");
    assertThat(policies()).isEqualTo(may);
    load("may/undo");
    assertThat(policies()).isEmpty();
    load("june/");
    assertThat(policies()).isEqualTo(june);
  }

  private static void export(String month, String to, String flags) throws IOException {
    shell
        .run(
            "export ted.json %1$s.json --demands %1$s.csv --to frr -o %2$s%3$s"
                .formatted(month, to, flags))
        .succeeds();
  }

  private static int tunnels(String plan) throws IOException {
    return JsonParser.parseString(shell.read(plan)).getAsJsonObject().get("pathCount").getAsInt();
  }

  private static void load(String export) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(export))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String router = file.getFileName().toString().replace(".conf", "");
        assertThat(routers.run("vtysh -N %s -f '%s'".formatted(router, file)))
            .doesNotContain("%", "rror");
      }
    }
  }

  private static List<String> listed() throws IOException {
    return ofAllRouters("sr-te policy").stream().filter(line -> line.contains("simpol-")).toList();
  }

  private static List<String> policies() throws IOException {
    return ofAllRouters("running-config pathd").stream()
        .filter(line -> line.matches(".*(segment-list|index|policy) .*"))
        .toList();
  }

  private static List<String> ofAllRouters(String what) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Node node : built.nodes()) {
      routers.show(node.name(), what).lines().forEach(line -> lines.add(node.name() + line));
    }
    return lines;
  }

  private static List<String> links(Problem problem) {
    return problem.links().stream()
        .map(
            l ->
                List.of(
                    l.from().name(), l.to().name(), l.kind(), l.capacity(), l.delay(), l.metric()))
        .map(Object::toString)
        .sorted()
        .toList();
  }

  private static ValidNetwork read(String name) throws Exception {
    return NetworkFiles.read(folder.resolve(name), ImportOptions.DEFAULTS);
  }
}
