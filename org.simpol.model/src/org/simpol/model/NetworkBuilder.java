package org.simpol.model;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.TextFiles;

/**
 * Collects a network from a .netplan, another tool's file or a generator. All pass the same checks,
 * whose messages point to the places that the parts bring along.
 */
public final class NetworkBuilder {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final Messages messages;
  private final List<NodeSpec> nodes = new ArrayList<>();
  private final List<LinkSpec> links = new ArrayList<>();
  private final List<DemandSpec> demands = new ArrayList<>();
  private final List<RiskSpec> risks = new ArrayList<>();
  private final List<PolicySpec> policies = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private List<String> matrices = List.of();
  private String name;
  private boolean hasUnits = true;
  private @Nullable Topology topology;

  /** Starts the network that a file holds, under the name of the file. */
  public NetworkBuilder(Path file, Messages messages) {
    this.messages = messages;
    name = cleanName(TextFiles.stem(file));
    files.add(file);
  }

  /** A name from another tool's file, as it would come back from a .netplan or a table. */
  public static String cleanName(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < ' ' || name.charAt(i) > '~') {
        String printable = CONTROL.matcher(name).replaceAll(" ").strip();
        return Normalizer.normalize(printable, Normalizer.Form.NFC);
      }
    }
    return name.strip();
  }

  public void name(String value) {
    name = value;
  }

  /** Says that the rates are the file's own numbers. */
  public void withoutUnits() {
    hasUnits = false;
  }

  public boolean hasUnits() {
    return hasUnits;
  }

  /** Adds a node and returns its number. */
  public int add(NodeSpec node) {
    topology = null;
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** Adds a link and returns its number. */
  public int add(LinkSpec link) {
    topology = null;
    links.add(link);
    return links.size() - 1;
  }

  public void add(DemandSpec demand) {
    demands.add(demand);
  }

  public void add(RiskSpec risk) {
    risks.add(risk);
  }

  public void add(PolicySpec policy) {
    policies.add(policy);
  }

  /**
   * Adds the nodes, links and risk groups of a table. A node that is here already, if need be in
   * another letter case, gains what only the table knows of it. Returns the names of the new nodes.
   */
  public List<String> include(ValidNetwork table) {
    Topology before = topology();
    Map<String, Integer> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    before.nodeNames().forEach(node -> inAnyCase.merge(node, before.nodeNamed(node), (a, b) -> -1));
    table.topology().nodeNames().stream()
        .filter(node -> before.nodeNamed(node) >= 0)
        .forEach(inAnyCase::remove);
    List<Integer> numbers = new ArrayList<>();
    for (NodeSpec node : table.topology().nodes()) {
      int exact = before.nodeNamed(node.name());
      int known = exact >= 0 ? exact : inAnyCase.getOrDefault(node.name(), -1);
      if (known >= 0) {
        nodes.set(known, nodes.get(known).completedBy(node));
      }
      numbers.add(known >= 0 ? known : add(node));
    }
    int first = links.size();
    for (LinkSpec link : table.topology().links()) {
      add(link.between(numbers.get(link.from()), numbers.get(link.to())));
    }
    table.risks().forEach(risk -> includeRisk(risk, first));
    files.addAll(table.files());
    table.messages().stream()
        .filter(message -> !MessageCodes.ABOUT_THE_WHOLE.contains(message.code()))
        .forEach(messages::add);
    topology = null;
    return nodes.stream().skip(before.nodes().size()).map(NodeSpec::name).toList();
  }

  /** Several tables may each put links into one group. */
  private void includeRisk(RiskSpec risk, int firstLink) {
    List<Integer> members = new ArrayList<>();
    risks.stream()
        .filter(other -> other.name().equals(risk.name()))
        .forEach(other -> members.addAll(other.links()));
    if (!members.isEmpty()) {
      risks.removeIf(other -> other.name().equals(risk.name()));
    }
    risk.links().forEach(link -> members.add(firstLink + link));
    risks.add(new RiskSpec(risk.name(), List.copyOf(members), risk.place()));
  }

  /** Names the matrices for which demands have sizes. */
  public void matrices(List<String> names) {
    matrices = List.copyOf(names);
  }

  /** Records that a further file was read, which no output may then replace. */
  public void addFile(Path file) {
    files.add(file);
  }

  /** The files so far, the network's own first. */
  public List<Path> files() {
    return Collections.unmodifiableList(files);
  }

  public List<String> matrices() {
    return matrices;
  }

  public int demandCount() {
    return demands.size();
  }

  /** Where readers report. An error makes {@link #build} fail. */
  public Messages messages() {
    return messages;
  }

  /** The nodes and links so far. It is made anew after one is added, so ask when all are in. */
  public Topology topology() {
    if (topology == null) {
      topology = new Topology(nodes, links);
    }
    return topology;
  }

  /** Runs the checks, and returns the demands that need routing. Call this or build, once. */
  public List<DemandSpec> check() {
    return new NetworkChecks(topology(), files.get(0), messages).check(demands, risks, policies);
  }

  public ValidNetwork build() throws BadInputException {
    List<DemandSpec> routed = Collections.unmodifiableList(check());
    messages.stopAtErrors();
    return new ValidNetwork(
        name,
        hasUnits,
        topology(),
        routed,
        matrices,
        List.copyOf(risks),
        List.copyOf(policies),
        files.stream().distinct().toList(),
        messages.list());
  }
}
