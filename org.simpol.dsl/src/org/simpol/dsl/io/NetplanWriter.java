package org.simpol.dsl.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.AtomicFiles;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Edge;
import org.simpol.dsl.model.LinkKind;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.UniqueNames;
import org.simpol.dsl.model.Units;
import org.simpol.dsl.netplan.Node;
import org.simpol.dsl.netplan.Position;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.tables.TableWriter;

/** Writes a network from a {@link NetworkBuilder} as a .netplan that reads back to the same. */
public final class NetplanWriter {
  /** More demands than this go into a table. */
  private static final int MOST_STATEMENTS = 500;

  private final ValidNetwork network;
  private final UniqueNames demandNames = new UniqueNames();

  private NetplanWriter(ValidNetwork network) {
    this.network = network;
  }

  /**
   * Creates or replaces a .netplan. A large matrix goes into a CSV beside it, under a name that
   * replaces no other file.
   *
   * @param heading the lines of a comment at the top
   * @return the .netplan, and then the table if there is one
   */
  public static List<Path> write(ValidNetwork network, Path netplan, List<String> heading)
      throws IOException {
    if (network.model().eResource() != null) {
      throw new IllegalArgumentException("a network that was parsed has its own text");
    }
    NetplanWriter writer = new NetplanWriter(network);
    if (network.demands().size() <= MOST_STATEMENTS) {
      AtomicFiles.write(
          netplan, writer.text(heading, network.demands().stream().map(writer::demand)));
      return List.of(netplan);
    }
    String csv = TableWriter.csv(network.demands(), network.topology().nodeNames());
    Path table = placeFor(csv.getBytes(UTF_8), netplan);
    boolean isNew = !Files.exists(table);
    if (isNew) {
      AtomicFiles.write(table, csv);
    }
    try {
      String statement = "demands from " + Names.quote(String.valueOf(table.getFileName()));
      AtomicFiles.write(netplan, writer.text(heading, Stream.of(statement)));
    } catch (IOException e) {
      if (isNew) {
        Files.deleteIfExists(table);
      }
      throw e;
    }
    return List.of(netplan, table);
  }

  /** The first name that is free, or whose file has this very content. */
  private static Path placeFor(byte[] content, Path netplan) throws IOException {
    String stem = ValidNetwork.stem(netplan).replaceAll("[\\\\\\p{Cc}]", "_") + "-demands";
    for (int number = 1; ; number++) {
      Path table = netplan.resolveSibling(stem + (number == 1 ? "" : "-" + number) + ".csv");
      if (!Files.exists(table)
          || (Files.isRegularFile(table)
              && Files.size(table) == content.length
              && Arrays.equals(Files.readAllBytes(table), content))) {
        return table;
      }
    }
  }

  private String text(List<String> heading, Stream<String> traffic) {
    Stream<String> comment =
        heading.stream().flatMap(String::lines).map(line -> ("// " + line).strip());
    return Stream.of(
            Stream.concat(comment, Stream.of("network " + Names.spell(network.name()))),
            network.topology().nodes().stream().map(NetplanWriter::node),
            network.topology().edges().stream().map(this::link),
            traffic)
        .map(section -> section.collect(Collectors.joining("\n")))
        .filter(section -> !section.isEmpty())
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  private static String node(Node node) {
    Position at = node.getPosition();
    return "node "
        + Names.spell(node.getName())
        + (at == null
            ? ""
            : " at (" + Units.plain(at.getX()) + ", " + Units.plain(at.getY()) + ")");
  }

  private String link(Edge edge) {
    String arrow = edge.kind() == LinkKind.ONE_WAY ? "->" : "--";
    List<String> words = start("link", edge.statement().getName(), edge.from(), arrow, edge.to());
    words.add("capacity " + rate(edge.capacity()));
    if (edge.hasDelay()) {
      words.add("delay " + Units.plain(edge.delay()) + " ms");
    }
    if (edge.metric() != 1) {
      words.add("metric " + Units.plain(edge.metric()));
    }
    if (edge.kind() == LinkKind.SHARED) {
      words.add("shared");
    }
    return String.join(" ", words);
  }

  private String demand(DemandRow demand) {
    String name = demand.name() == null ? null : demandNames.claim(demand.name());
    List<String> words = start("demand", name, demand.from(), "->", demand.to());
    words.add(rate(demand.size()));
    if (demand.rules().maxHops() != RouteRules.ANY_HOPS) {
      words.add("max hops " + demand.rules().maxHops());
    }
    if (demand.rules().maxDelay() != RouteRules.ANY_DELAY) {
      words.add("max delay " + Units.plain(demand.rules().maxDelay()) + " ms");
    }
    return String.join(" ", words);
  }

  private List<String> start(
      String keyword, @Nullable String name, int from, String arrow, int to) {
    return new ArrayList<>(
        List.of(
            name == null ? keyword : keyword + " " + Names.spell(name) + ":",
            Names.spell(network.topology().nodeName(from)),
            arrow,
            Names.spell(network.topology().nodeName(to))));
  }

  private String rate(double value) {
    return network.hasUnits() ? Units.rate(value) : Units.plain(value);
  }
}
