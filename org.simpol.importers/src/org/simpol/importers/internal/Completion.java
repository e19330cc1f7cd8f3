package org.simpol.importers.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.files.TextFiles;
import org.simpol.dsl.io.NetworkBuilder;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.dsl.model.LinkKind;
import org.simpol.dsl.model.UniqueNames;

/**
 * Turns a {@link Draft} into a valid network. Whatever the file leaves open is decided here, and
 * said once in a note that names the flag which decides otherwise.
 */
public final class Completion {
  private static final String DEMANDS_SUFFIX = ".demands";

  private final Path file;
  private final Format format;
  private final Draft draft;
  private final NetworkBuilder network;
  private final Gravity gravity;
  private final Map<String, Integer> nodeOfId = new HashMap<>();

  /** Parses the content of a file. */
  public Completion(Path file, Format format, byte[] content) throws BadInputException {
    if (format == Format.REPETITA_DEMANDS) {
      throw new BadInputException(
          file, 0, "This file holds only demands. Name the .graph, and this one with --demands.");
    }
    this.file = file;
    this.format = format;
    draft = format.parse(file, content);
    if (draft.links().isEmpty()) {
      String advice =
          draft.demands().isEmpty() ? "" : " To use its traffic, name it with --demands.";
      throw new BadInputException(file, 0, "This file has no links." + advice);
    }
    network = new NetworkBuilder(Objects.requireNonNullElse(draft.name, stem(file)), file);
    gravity = new Gravity(draft.nodes().size());
  }

  /** The network, with what the user decided in place of the defaults. Call it once. */
  public ValidNetwork complete(
      @Nullable Path demands, @Nullable Double capacity, @Nullable LinkKind kind)
      throws BadInputException {
    if (draft.unit == null) {
      network.withoutUnits();
    }
    draft.notes().forEach(this::note);
    addNodes();
    addLinks(new Capacities(draft, capacity), kind);
    if (demands != null) {
      addDemandsFrom(demands);
    } else if (!draft.demands().isEmpty()) {
      addDemands(draft, file);
    } else {
      addMissingDemands();
    }
    return network.build();
  }

  private void addNodes() throws BadInputException {
    List<Draft.Node> nodes = draft.nodes();
    boolean placed = nodes.stream().anyMatch(node -> node.x() != 0 || node.y() != 0);
    UniqueNames names = new UniqueNames();
    int renamed = 0;
    String example = "";
    for (Draft.Node node : nodes) {
      if (nodeOfId.containsKey(node.id())) {
        throw new BadInputException(
            file, node.line(), "There already is a node " + Message.quote(node.id()) + ".");
      }
      String name = names.claim(node.label());
      if (!name.equals(node.label()) && renamed++ == 0) {
        example = Message.quote(name);
      }
      int index = network.node(name, node.line());
      nodeOfId.put(node.id(), index);
      if (placed && Draft.isKnown(node.x()) && Draft.isKnown(node.y())) {
        network.position(index, node.x(), node.y());
      }
    }
    if (renamed > 0) {
      note("Repeated node labels are numbered, as in " + example + " (" + renamed + " in all).");
    }
  }

  private void addLinks(Capacities capacities, @Nullable LinkKind given) throws BadInputException {
    UniqueNames names = new UniqueNames();
    for (Draft.Link link : draft.links()) {
      int from = node(link.from, file, link.line);
      int to = node(link.to, file, link.line);
      LinkKind kind = given != null ? given : link.directed ? LinkKind.ONE_WAY : LinkKind.DUPLEX;
      String name = link.name == null ? null : names.claim(link.name);
      var added = network.link(name, from, to, kind, capacities.of(link), link.line);
      if (Draft.isKnown(link.delay)) {
        added.delay(link.delay);
      }
      if (Draft.isKnown(link.metric)) {
        added.metric(link.metric);
      }
      gravity.link(from, to, kind, capacities.of(link));
    }
    capacities.note().ifPresent(this::note);
    if (given == null && draft.directedBecause != null) {
      note("Assuming one-way links, because " + draft.directedBecause + ". --links changes that.");
    } else if (given == null && draft.links().stream().anyMatch(link -> !link.directed)) {
      note("Assuming duplex links: each direction has the capacity. --links changes that.");
    }
  }

  private void addMissingDemands() throws BadInputException {
    Optional<Path> beside = format == Format.REPETITA ? demandsBeside() : Optional.empty();
    if (beside.isPresent()) {
      note(
          "Taking the traffic from "
              + beside.get().getFileName()
              + ". --demands names another file.");
      addDemandsFrom(beside.get());
      return;
    }
    String sites =
        gravity.isCapped() ? " between the " + Gravity.MOST_SITES + " best-connected nodes" : "";
    note(
        "The file has no traffic; assuming a gravity model"
            + sites
            + ". --demands gives real traffic.");
    gravity.demands().forEach(flow -> network.demand(null, flow.from(), flow.to(), flow.size(), 0));
  }

  /** X.demands beside X.graph, or else the first of a series such as X.0000.demands. */
  private Optional<Path> demandsBeside() {
    String stem = stem(file);
    Path namesake = file.resolveSibling(stem + DEMANDS_SUFFIX);
    if (Files.exists(namesake)) {
      return Optional.of(namesake);
    }
    try (Stream<Path> siblings = Files.list(file.resolveSibling("."))) {
      return siblings
          .map(sibling -> sibling.getFileName().toString())
          .filter(name -> name.startsWith(stem + "."))
          .filter(name -> name.substring(stem.length()).matches("\\.\\d+\\.demands"))
          .sorted()
          .findFirst()
          .map(file::resolveSibling);
    } catch (IOException unlistable) {
      return Optional.empty();
    }
  }

  private void addDemandsFrom(Path source) throws BadInputException {
    Optional<Format> sourceFormat = Format.ofFile(source);
    if (sourceFormat.isEmpty()) {
      network.demandTable(source);
      return;
    }
    Draft traffic = sourceFormat.get().parse(source, TextFiles.bytes(source));
    if (traffic.demands().isEmpty()) {
      throw new BadInputException(source, 0, "This file has no demands.");
    }
    if (sourceFormat.get() == Format.REPETITA_DEMANDS && format != Format.REPETITA) {
      throw new BadInputException(
          source, 0, "REPETITA demands number their nodes, so they fit only their own .graph.");
    }
    network.demandsIn(source);
    addDemands(traffic, source);
    traffic.notes().forEach(text -> network.report(Message.note(source, 0, text)));
  }

  private void addDemands(Draft traffic, Path source) throws BadInputException {

    UniqueNames names = new UniqueNames();
    for (Draft.Demand demand : traffic.demands()) {
      String name = names.claim(demand.name());
      int from = node(demand.from(), source, demand.line());
      int to = node(demand.to(), source, demand.line());
      network.demand(
          name, from, to, traffic.inMbps(demand.size()), demand.line(), demand.maxHops());
    }
  }

  private int node(String id, Path source, int line) throws BadInputException {
    Integer index = nodeOfId.get(id);
    if (index == null) {
      String range =
          format == Format.REPETITA ? " Nodes count from 0 to " + (nodeOfId.size() - 1) + "." : "";
      throw new BadInputException(
          source, line, "There is no node " + Message.quote(id) + "." + range);
    }
    return index;
  }

  private void note(String text) {
    network.report(Message.note(file, 0, text));
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
