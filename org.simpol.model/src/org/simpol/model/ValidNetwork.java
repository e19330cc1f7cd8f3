package org.simpol.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.simpol.model.files.Message;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Place;

/**
 * A network that has passed every check, with its traffic. {@link NetworkBuilder} makes it.
 *
 * @param name the one that the network is given, or else that of its file
 * @param hasUnits false if the rates are the file's own numbers, and not Mbps
 * @param demands those that need routing, in the order written
 * @param matrices the names of the traffic matrices; none if all demands are plain
 * @param files those that were read, the network's own first
 * @param messages the warnings and notes
 */
public record ValidNetwork(
    String name,
    boolean hasUnits,
    Topology topology,
    List<DemandSpec> demands,
    List<String> matrices,
    List<RiskSpec> risks,
    List<PolicySpec> policies,
    List<Path> files,
    List<Message> messages) {

  /**
   * The notes, and the warnings about a doubtful reading, each with its file and line if need be.
   */
  public List<String> assumptions() {

    return messages.stream()
        .filter(message -> !MessageCodes.ABOUT_THE_WHOLE.contains(message.code()))
        .map(message -> where(message.place()) + message.text())
        .toList();
  }

  private String where(Place place) {
    if (place.line() > 0) {
      return place.file().getFileName() + ", line " + place.line() + ": ";
    }
    return place.file().equals(files.get(0)) ? "" : place.file().getFileName() + ": ";
  }

  /** This network with new capacities, above 0, for some links by name; planned ones are built. */
  public ValidNetwork withCapacities(Map<String, Double> capacities) {
    List<LinkSpec> links = new ArrayList<>(topology.links());
    for (int link = 0; link < links.size(); link++) {
      Double capacity = capacities.get(topology.linkName(link));
      if (capacity != null) {
        links.set(link, links.get(link).withCapacity(capacity));
      }
    }
    Topology changed = new Topology(topology.nodes(), links);
    return new ValidNetwork(
        name, hasUnits, changed, demands, matrices, risks, policies, files, messages);
  }

  /** The texts of the notes alone. */
  public List<String> notes() {
    return messages.stream()
        .filter(message -> message.severity() == Message.Severity.NOTE)
        .map(Message::text)
        .toList();
  }
}
