package org.simpol.dsl.io;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Issue;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.netplan.Network;

/** A network that has passed every check, with its traffic. Do not change its model. */
public final class ValidNetwork {
  /** More messages of one kind than this are only counted. */
  static final int MOST_OF_A_KIND = 10;

  private final Network model;
  private final Topology topology;
  private final List<DemandRow> demands;
  private final boolean hasUnits;
  private final List<Path> files;
  private final List<Message> messages;

  /** Takes what a validation found, and refuses it if that includes an error. */
  ValidNetwork(
      Network model,
      Topology topology,
      List<DemandRow> demands,
      boolean hasUnits,
      List<Path> files,
      List<Message> remarks,
      Issues issues)
      throws BadInputException {
    messages =
        Stream.concat(remarks.stream(), issues.list().stream().map(Issue::toMessage)).toList();
    if (messages.stream().anyMatch(Message::isError)) {
      throw new BadInputException(messages);
    }
    this.model = model;
    this.topology = topology;
    this.demands = List.copyOf(demands);
    this.hasUnits = hasUnits;
    this.files = files.stream().distinct().toList();
  }

  /** The name that the network is given, or else that of its file. */
  public String name() {
    return model.getTitles().isEmpty() ? stem(files.get(0)) : model.getTitles().get(0).getName();
  }

  /** The statements. Only {@link #demands} has those of tables, and of imported or long files. */
  public Network model() {
    return model;
  }

  public Topology topology() {
    return topology;
  }

  /** The demands that need routing, in the order written. */
  public List<DemandRow> demands() {
    return demands;
  }

  /** False if the rates are an imported file's own numbers, and not Mbps. */
  public boolean hasUnits() {
    return hasUnits;
  }

  /** The files that were read, the network's own first. */
  public List<Path> files() {
    return files;
  }

  /** The warnings and notes. */
  public List<Message> messages() {
    return messages;
  }

  public Place placeOfNode(int index) {
    return Place.of(files.get(0), topology.nodes().get(index));
  }

  public Place placeOfLink(int index) {
    return Place.of(files.get(0), topology.edges().get(index).statement());
  }

  public Place placeOfDemand(int index) {
    return demands.get(index).place();
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
