package org.simpol.dsl.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.LinkKind;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.netplan.Capacity;
import org.simpol.dsl.netplan.Delay;
import org.simpol.dsl.netplan.Link;
import org.simpol.dsl.netplan.Metric;
import org.simpol.dsl.netplan.NetplanFactory;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.netplan.Node;
import org.simpol.dsl.netplan.NodeList;
import org.simpol.dsl.netplan.Position;
import org.simpol.dsl.netplan.Quantity;
import org.simpol.dsl.netplan.Title;
import org.simpol.dsl.tables.Table;
import org.simpol.dsl.tables.TrafficReader;
import org.simpol.dsl.validation.Validation;

/**
 * Makes a network without .netplan text, for importers and generators. It passes the same checks,
 * whose messages point to the lines given here; a line of 0 is none. Rates are in Mbps.
 */
public final class NetworkBuilder {
  private static final NetplanFactory FACTORY = NetplanFactory.eINSTANCE;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final Network network = FACTORY.createNetwork();
  private final NodeList nodes = FACTORY.createNodeList();
  private final List<DemandRow> demands = new ArrayList<>();
  private final List<Path> tables = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final List<Message> remarks = new ArrayList<>();
  private boolean hasUnits = true;

  /** Adds what else is known of a link. */
  public static final class LinkOptions {
    private final Link link;

    private LinkOptions(Link link) {
      this.link = link;
    }

    public void delay(double milliseconds) {
      Delay delay = FACTORY.createDelay();
      delay.setAmount(quantity(milliseconds));
      link.getOptions().add(delay);
    }

    public void metric(double value) {
      Metric metric = FACTORY.createMetric();
      metric.setValue(value);
      link.getOptions().add(metric);
    }
  }

  /** Starts the network that a file holds. */
  public NetworkBuilder(String name, Path file) {
    Title title = FACTORY.createTitle();
    title.setName(writable(name));
    network.getTitles().add(title);
    network.getNodeLists().add(nodes);
    files.add(file);
  }

  /** Says that the rates are the file's own numbers. */
  public void withoutUnits() {
    hasUnits = false;
  }

  /** Adds a node and returns its number. */
  public int node(String name, int line) {
    Node node = FACTORY.createNode();
    node.setName(writable(name));
    Place.line(files.get(0), line).attachTo(node);
    nodes.getNodes().add(node);
    return nodes.getNodes().size() - 1;
  }

  /** Places a node, unless a coordinate is no finite number. */
  public void position(int node, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      Position position = FACTORY.createPosition();
      position.setX(x);
      position.setY(y);
      nodes.getNodes().get(node).setPosition(position);
    }
  }

  public LinkOptions link(
      @Nullable String name, int from, int to, LinkKind kind, double capacity, int line) {
    Link link = FACTORY.createLink();
    link.setName(name == null ? null : writable(name));
    link.setFrom(nodes.getNodes().get(from));
    link.setTo(nodes.getNodes().get(to));
    link.setOneWay(kind == LinkKind.ONE_WAY);
    Capacity option = FACTORY.createCapacity();
    option.setAmount(quantity(capacity));
    link.getOptions().add(option);
    if (kind == LinkKind.SHARED) {
      link.getOptions().add(FACTORY.createShared());
    }
    Place.line(files.get(0), line).attachTo(link);
    network.getLinks().add(link);
    return new LinkOptions(link);
  }

  public void demand(@Nullable String name, int from, int to, double size, int line) {
    demand(name, from, to, size, line, RouteRules.ANY_HOPS);
  }

  public void demand(@Nullable String name, int from, int to, double size, int line, int maxHops) {
    demands.add(
        new DemandRow(
            name == null || name.isBlank() ? null : writable(name),
            from,
            to,
            size,
            RouteRules.limits(maxHops, RouteRules.ANY_DELAY),
            files.get(files.size() - 1),
            line,
            null));
  }

  /** Says that the lines of the demands which follow are in another file. */
  public void demandsIn(Path file) {
    files.add(file);
  }

  /** Adds the traffic of a CSV, TSV or xlsx table. */
  public void demandTable(Path table) {
    tables.add(table);
  }

  /** Passes on an importer's own message. An error makes {@link #build} fail. */
  public void report(Message message) {
    remarks.add(message);
  }

  /** Checks the network. Call it once. */
  public ValidNetwork build() throws BadInputException {
    Issues issues = new Issues(ValidNetwork.MOST_OF_A_KIND);
    Validation validation = new Validation(network, List.of(), files.get(0), issues);
    List<DemandRow> routed = validation.check(topology -> withTables(topology, issues));
    files.addAll(tables);
    return new ValidNetwork(
        network, validation.topology(), routed, hasUnits, files, remarks, issues);
  }

  private List<DemandRow> withTables(Topology topology, Issues issues) {
    for (Path path : tables) {
      Table table = new TrafficReader(files.get(0), issues, Table::read).read(path, topology);
      demands.addAll(table.demands());
      if (table.hasUnits() && !hasUnits) {
        issues.warning(
            IssueCodes.MIXED_UNITS,
            Place.line(path, 0),
            "This table has units and the network has none. Its capacities count as Mbps.");
      }
    }
    return demands;
  }

  private static Quantity quantity(double value) {
    Quantity quantity = FACTORY.createQuantity();
    quantity.setValue(value);
    return quantity;
  }

  /** A name as it would come back from a .netplan or a table. */
  private static String writable(String name) {
    return Normalizer.normalize(CONTROL.matcher(name).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }
}
