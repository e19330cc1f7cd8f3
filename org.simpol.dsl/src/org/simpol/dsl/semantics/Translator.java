package org.simpol.dsl.semantics;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.simpol.dsl.netplan.Demand;
import org.simpol.dsl.netplan.Link;
import org.simpol.dsl.netplan.NetworkTable;
import org.simpol.dsl.netplan.Node;
import org.simpol.dsl.netplan.Policy;
import org.simpol.dsl.netplan.Risk;
import org.simpol.dsl.netplan.Rule;
import org.simpol.dsl.netplan.Title;
import org.simpol.dsl.netplan.Traffic;
import org.simpol.dsl.netplan.TrafficTable;
import org.simpol.dsl.syntax.ParsedText;
import org.simpol.dsl.syntax.PlainDemand;
import org.simpol.io.ImportOptions;
import org.simpol.model.DemandSpec;
import org.simpol.model.Duplexity;
import org.simpol.model.LinkSpec;
import org.simpol.model.NameCheck;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.NodeSpec;
import org.simpol.model.PolicySpec;
import org.simpol.model.RiskSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.Units;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** Puts the statements of a .netplan, and the tables that it names, into a network. */
public final class Translator {
  private final ParsedText text;
  private final NetworkBuilder network;
  private final Path file;
  private final Messages messages;
  private final Values values;
  private final TableStatements tables;
  private boolean hasAllLinks = true;
  private final NameCheck demandNames;
  private final References references;

  /** Adds the nodes and links, of which a text with syntax errors has as many as could be read. */
  public Translator(ParsedText text, NetworkBuilder network, TableSource.Loader loader) {
    this.text = text;
    this.network = network;

    file = network.files().get(0);
    messages = network.messages();
    values = new Values(file, text.network().getUnits(), messages);
    if (values.defaults().none()) {
      network.withoutUnits();
    }
    demandNames = new NameCheck("demand", messages);
    text.network().getNodeLists().forEach(list -> list.getNodes().forEach(this::addNode));
    tables = new TableStatements(network, values, loader);
    List<NetworkTable> named = text.network().getNetworkTables();
    named.stream()
        .filter(table -> "nodes".equals(table.getKind()))
        .forEach(table -> hasAllLinks &= tables.add(table, false));
    boolean nodesAreListed = !network.topology().nodes().isEmpty();
    named.stream()
        .filter(table -> "links".equals(table.getKind()))
        .forEach(table -> hasAllLinks &= tables.add(table, nodesAreListed));
    if (hasAllLinks) {
      References ends = new References(network.topology(), values, messages);
      text.network().getLinks().forEach(link -> addLink(link, ends));
    }
    references = new References(network.topology(), values, messages);
  }

  /** The tables that were read. */
  public List<TableSource> tables() {
    return tables.sources();
  }

  public DefaultUnits units() {
    return values.defaults();
  }

  /**
   * Adds all else of a text without syntax errors. The options may name other traffic: demands
   * replace all of its own, and matrices that of its tables. Nothing is added if a table of nodes
   * or links could not be read, as each name from it would get an error of its own.
   */
  public void finish(ImportOptions options) {
    if (!hasAllLinks) {
      return;
    }
    addTitle(text.network().getTitles());
    if (options.demands() == null) {
      addTraffic(options.matrices().isEmpty());
    }
    if (options.replacesTraffic()) {
      tables.addTraffic(options);
    }
    tables.addMatrices();
    for (Risk risk : text.network().getRisks()) {
      network.add(
          new RiskSpec(
              risk.getName(),
              references.links(risk, risk.getLinks()),
              values.statement(risk, List.of())));
    }
    PolicySettings settings = new PolicySettings(file, values, messages);
    for (Policy policy : text.network().getPolicies()) {
      network.add(
          new PolicySpec(
              policy.getName(),
              policy.getSettings().stream().map(settings::of).toList(),
              values.statement(policy, policy.getSettings())));
    }
    values.checkUnitsNotMixed();
  }

  private void addTitle(List<Title> titles) {
    titles.stream().limit(1).forEach(title -> network.name(title.getName()));
    for (Title title : titles.stream().skip(1).toList()) {
      messages.error(
          MessageCodes.DUPLICATE_NAME,
          values.place(title),
          "The network already has the name " + quote(titles.get(0).getName()) + ".");
    }
  }

  private void addNode(Node node) {
    if (node.getName() != null) {
      NodeSpec.Builder spec =
          NodeSpec.builder(node.getName(), values.statement(node, node.getOptions()));
      node.getOptions().forEach(new NodeOptions(spec, values)::doSwitch);
      network.add(spec.build());
    }
  }

  private void addLink(Link link, References ends) {
    LinkSpec.Builder spec =
        LinkSpec.builder(
                link.getName(),
                ends.node(link.getFrom(), () -> values.place(link, "from", 0)),
                ends.node(link.getTo(), () -> values.place(link, "to", 0)),
                values.statement(link, link.getOptions()))
            .kind(link.isOneWay() ? Duplexity.ONE_WAY : Duplexity.DUPLEX);
    link.getOptions().forEach(new LinkOptions(spec, values, messages)::doSwitch);
    network.add(spec.build());
  }

  /** In the order written, though the plain demands of a long text were read apart. */
  private void addTraffic(boolean withTables) {
    Deque<PlainDemand> plain = new ArrayDeque<>(text.plainDemands());
    for (Traffic traffic : text.network().getTraffic()) {
      while (!plain.isEmpty() && plain.element().offset() < values.place(traffic).offset()) {
        addDemand(plain.remove());
      }
      if (traffic instanceof Demand demand) {
        addDemand(demand);
      } else if (withTables) {
        tables.add((TrafficTable) traffic);
      }
    }
    plain.forEach(this::addDemand);
  }

  private void addDemand(Demand demand) {
    DemandRules meaning = new DemandRules(values, references, messages);
    List<DemandSpec.Clause> clauses = new ArrayList<>();
    RouteRules rules = RouteRules.NONE;
    for (Rule rule : demand.getRules()) {
      RouteRules alone = meaning.doSwitch(rule);
      rules = rules.and(alone);
      clauses.add(new DemandSpec.Clause(alone, rules, values.place(rule)));
    }
    add(
        new DemandSpec(
            demand.getName(),
            references.node(demand.getFrom(), () -> values.place(demand, "from", 0)),
            references.node(demand.getTo(), () -> values.place(demand, "to", 0)),
            values.of(demand.getRate()),
            null,
            rules,
            values.statement(demand, demand.getRules()),
            List.copyOf(clauses)),
        demand.isBothWays());
  }

  private void addDemand(PlainDemand demand) {
    Place place = Place.line(file, demand.line());
    Supplier<Place> line = () -> place;
    add(
        new DemandSpec(
            demand.name(),
            references.node(demand.from(), line),
            references.node(demand.to(), line),
            values.of(Units.RATE, demand.value(), demand.unit(), line),
            RouteRules.NONE,
            place),
        demand.bothWays());
  }

  private void add(DemandSpec demand, boolean bothWays) {
    demandNames.declare(demand.name(), demand.place());
    network.add(demand);
    if (bothWays) {
      network.add(demand.reversed());
    }
  }
}
