package org.simpol.dsl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.simpol.model.files.Message.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.semantics.DefaultUnits;
import org.simpol.dsl.syntax.Names;
import org.simpol.io.Importer;
import org.simpol.io.tables.DemandTable;
import org.simpol.io.tables.DemandTableWriter;
import org.simpol.io.tables.TableOptions;
import org.simpol.model.DemandSpec;
import org.simpol.model.Duplexity;
import org.simpol.model.LinkSpec;
import org.simpol.model.NodeSpec;
import org.simpol.model.RiskSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.UniqueNames;
import org.simpol.model.Units;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.AtomicFiles;
import org.simpol.model.files.Place;
import org.simpol.model.files.TextFiles;

/** Writes a network from a {@link NetworkBuilder} as a .netplan that reads back to the same. */
public final class NetplanWriter {
  /** More demands than this go into a table. */
  private static final int MOST_STATEMENTS = 500;

  private final ValidNetwork network;
  private final BitSet linksAtRisk = new BitSet();
  private final UniqueNames demandNames = new UniqueNames();

  private NetplanWriter(ValidNetwork network) {
    this.network = network;
    network.risks().forEach(risk -> risk.links().forEach(linksAtRisk::set));
  }

  /**
   * Creates or replaces a .netplan. A large matrix, or several, go into a CSV beside it, under a
   * name that replaces no other file.
   *
   * @param heading the lines of a comment at the top
   * @return the .netplan, and then the table if there is one
   */
  public static List<Path> write(ValidNetwork network, Path netplan, List<String> heading)
      throws IOException {

    if (!network.policies().isEmpty()
        || network.demands().stream().anyMatch(demand -> !demand.clauses().isEmpty())) {
      throw new IOException(
          "Cannot write "
              + netplan
              + " with its rules and policies, which only a copy of the text keeps. Save the network as a file first.");
    }
    NetplanWriter writer = new NetplanWriter(network);
    if (network.demands().size() <= MOST_STATEMENTS && network.matrices().isEmpty()) {
      AtomicFiles.write(
          netplan, writer.text(heading, network.demands().stream().map(writer::demand)));
      return List.of(netplan);
    }
    List<String> columns = matrixHeadings(network);
    String csv = DemandTableWriter.csv(network.demands(), network.topology().nodeNames(), columns);
    Path table = placeFor(csv.getBytes(UTF_8), netplan);
    boolean isNew = !Files.exists(table);
    if (isNew) {
      AtomicFiles.write(table, csv);
    }
    try {
      String statement =
          (network.matrices().isEmpty() ? "demands" : "matrices")
              + " from "
              + Names.quote(String.valueOf(table.getFileName()));
      Stream<String> renamed =
          IntStream.range(0, columns.size())
              .filter(i -> !columns.get(i).equals(network.matrices().get(i)))
              .mapToObj(i -> "// " + columns.get(i) + " was " + quote(network.matrices().get(i)));
      AtomicFiles.write(
          netplan, writer.text(heading, Stream.concat(renamed, Stream.of(statement))));
    } catch (IOException e) {
      if (isNew) {
        Files.deleteIfExists(table);
      }
      throw e;
    }
    return List.of(netplan, table);
  }

  /**
   * The names of the matrices, or numbers if a reader would take a name for a unit, a node or a
   * role. A table of one row shows that.
   */
  private static List<String> matrixHeadings(ValidNetwork network) throws IOException {
    List<String> names = network.matrices();
    if (names.isEmpty()) {
      return names;
    }
    List<String> nodes = network.topology().nodeNames();
    double[] sizes = IntStream.rangeClosed(1, names.size()).asDoubleStream().toArray();
    Path trial = Files.createTempFile("simpol", ".csv");
    try {
      DemandSpec row =
          new DemandSpec(null, 0, nodes.size() - 1, sizes, RouteRules.NONE, Place.line(trial, 0));
      Files.writeString(trial, DemandTableWriter.csv(List.of(row), nodes, names));
      DemandTable read = Importer.matrices(trial, nodes, TableOptions.NONE);
      return read.matrices().equals(names)
              && read.demands().size() == 1
              && Arrays.equals(read.demands().get(0).sizes(), sizes)
          ? names
          : IntStream.rangeClosed(1, names.size()).mapToObj(number -> "matrix " + number).toList();
    } finally {
      Files.delete(trial);
    }
  }

  /** The first name that is free, or whose file has this very content. */
  private static Path placeFor(byte[] content, Path netplan) throws IOException {
    String stem = TextFiles.stem(netplan).replaceAll("[\\\\\\p{Cc}]", "_") + "-demands";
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
    return sections(
        Stream.concat(
            comment,
            Stream.of(
                "network "
                    + Names.spell(network.name())
                    + (network.hasUnits() ? "" : "\nunits " + DefaultUnits.PLAIN))),
        network.topology().nodes().stream().map(NetplanWriter::node),
        IntStream.range(0, network.topology().links().size()).mapToObj(this::link),
        network.risks().stream().map(this::risk),
        traffic);
  }

  /** The nodes, links and risk groups that came from tables, as statements. */
  public static String rowsAsStatements(ValidNetwork network) {
    NetplanWriter writer = new NetplanWriter(network);
    List<LinkSpec> links = network.topology().links();
    return sections(
        network.topology().nodes().stream()
            .filter(node -> !node.place().isExact())
            .map(NetplanWriter::node),
        IntStream.range(0, links.size())
            .filter(i -> !links.get(i).place().isExact())
            .mapToObj(writer::link),
        network.risks().stream().filter(risk -> !risk.place().isExact()).map(writer::risk));
  }

  @SafeVarargs
  private static String sections(Stream<String>... sections) {
    return Stream.of(sections)
        .map(section -> section.collect(Collectors.joining("\n")))
        .filter(section -> !section.isEmpty())
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  private static String node(NodeSpec node) {
    return Stream.concat(Stream.of("node", Names.spell(node.name())), options(node).stream())
        .collect(Collectors.joining(" "));
  }

  /** All that is known of a node, as the options of its statement. */
  public static List<String> options(NodeSpec node) {
    List<String> options = new ArrayList<>();
    add(
        options,
        "at",
        node.hasPosition()
            ? "(" + Units.plain(node.x()) + ", " + Units.plain(node.y()) + ")"
            : null);
    add(options, "site", node.site() == null ? null : Names.spell(node.site()));
    add(options, "address", node.address());
    add(options, "sid", node.sid());
    add(options, "srgb", node.srgb());
    add(options, "locator", node.locator());
    return options;
  }

  /** A risk group can refer to a link only by a name that it is given. */
  private String link(int index) {
    LinkSpec link = network.topology().links().get(index);
    String name = linksAtRisk.get(index) ? network.topology().linkName(index) : link.name();
    List<String> words = start("link", name, link.from(), link.kind().arrow(), link.to());
    words.addAll(options(link, network.hasUnits()));
    return String.join(" ", words);
  }

  /** All that is known of a link, as the options of its statement. */
  public static List<String> options(LinkSpec link, boolean hasUnits) {
    List<String> options = new ArrayList<>();
    options.add(link.planned() ? "planned" : "capacity " + rate(link.capacity(), hasUnits));
    link.delay().ifPresent(delay -> options.add("delay " + Units.plain(delay) + " ms"));
    add(options, "metric", link.metric() == 1 ? null : Units.plain(link.metric()));
    if (link.kind() == Duplexity.SHARED) {
      options.add("shared");
    }
    addList(options, "tags", link.tags().stream().map(Names::spell).toList());
    for (LinkSpec.Offer offer : link.offers()) {
      options.add("upgrade " + rate(offer.size(), hasUnits) + " cost " + Units.plain(offer.cost()));
    }
    addList(options, "labels", link.labels());
    addList(options, "addresses", link.addresses());
    return options;
  }

  private static void add(List<String> options, String keyword, @Nullable Object value) {
    if (value != null) {
      options.add(keyword + " " + value);
    }
  }

  private static void addList(List<String> options, String keyword, List<?> values) {
    add(
        options,
        keyword,
        values.isEmpty()
            ? null
            : values.stream().map(Object::toString).collect(Collectors.joining(", ")));
  }

  private String risk(RiskSpec risk) {
    return risk.links().stream()
        .map(network.topology()::linkName)
        .map(Names::spell)
        .collect(Collectors.joining(", ", "risk " + Names.spell(risk.name()) + ": ", ""));
  }

  private String demand(DemandSpec demand) {
    String name = demand.name() == null ? null : demandNames.claim(demand.name());
    List<String> words = start("demand", name, demand.from(), "->", demand.to());
    words.add(rate(demand.size(), network.hasUnits()));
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

  private static String rate(double value, boolean hasUnits) {
    return hasUnits ? Units.rate(value) : Units.plain(value);
  }
}
