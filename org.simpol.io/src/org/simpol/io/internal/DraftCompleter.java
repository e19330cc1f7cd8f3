package org.simpol.io.internal;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.DemandSheets;
import org.simpol.io.tables.DemandTable;
import org.simpol.io.tables.NodeNames;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.tables.Unreadable;
import org.simpol.model.DemandSpec;
import org.simpol.model.Duplexity;
import org.simpol.model.LinkSpec;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.NodeSpec;
import org.simpol.model.RiskSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.Spelling;
import org.simpol.model.UniqueNames;
import org.simpol.model.Units;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.model.files.Place;

/**
 * Adds the {@link Draft} of a file to a network. Whatever the file leaves open is decided here, and
 * said once in a note that names the flag which decides otherwise.
 */
public final class DraftCompleter {
  private final Path file;
  private final InputFormat format;
  private final TableOptions options;
  private final Draft draft;
  private final NetworkBuilder network;
  private final Map<String, Integer> nodeOfId = new HashMap<>();

  /** Parses the content of a file. */
  public DraftCompleter(
      Path file, InputFormat format, byte[] content, TableOptions options, NetworkBuilder network)
      throws BadInputException {
    if (format == InputFormat.REPETITA_DEMANDS) {
      throw new BadInputException(
          file, 0, "This file holds only demands. Name the .graph, and this one with --demands.");
    }
    this.file = file;
    this.format = format;
    this.options = options;
    this.network = network;
    draft = format.parse(file, content, options);
    if (!draft.isConverted && !options.columns().isEmpty()) {
      throw format.fixedColumns(file);
    }
    network.addFile(file);
    draft.messages(file).forEach(network.messages()::add);
  }

  /** Gives the network the file's name and units. */
  public void adoptHeading() {
    if (draft.name != null) {
      network.name(NetworkBuilder.cleanName(draft.name));
    }
    if (draft.unit == null && options.rateUnit() == null) {
      network.withoutUnits();
    }
  }

  /** Adds the nodes, and no links. */
  public void addOnlyNodes() throws BadInputException {
    if (draft.nodes().isEmpty()) {
      throw new BadInputException(
          file,
          0,
          "No nodes found. A table of nodes needs the column name, and some of site, x, y, address, sid, srgb and locator.");
    }
    addNodes();
  }

  /** Adds nodes and links, with what the user decided in place of the defaults. */
  public void addTopology(
      @Nullable Double capacity, @Nullable Duplexity kind, boolean keepInstalled)
      throws BadInputException {
    if (draft.links().isEmpty()) {
      throw withoutLinks();
    } else if (kind == null && draft.unclearKind != null) {
      throw new BadInputException(draft.unclearKind.in(file));
    } else if (kind != null && format == InputFormat.FRR) {
      throw new BadInputException(
          file, 0, "FRR states each direction, so the kind of links cannot be chosen.");
    }
    if (keepInstalled) {
      offerModules();
    }
    Capacities capacities = new Capacities(draft, capacity);
    capacities.note(options).ifPresent(this::note);
    if (kind == null && draft.joinsOpposites) {
      Opposites.join(draft);
      draft.links().stream()
          .filter(link -> link.kind == null && !link.from.equals(link.to))
          .findFirst()
          .ifPresent(
              link ->
                  network
                      .messages()
                      .add(
                          Message.warning(
                              file,
                              link.line,
                              "No row has the way back of this one, so it is a one-way link.")));
      note(
          "The file lists links from both their ends, so a row is one direction."
              + options.howToStateKind());
    } else if (kind == null && draft.directedBecause != null) {
      note(
          "Assuming one-way links, because "
              + draft.directedBecause
              + "."
              + options.howToStateKind());
    } else if (kind == null
        && draft.links().stream().anyMatch(link -> !link.directed && link.kind == null)) {
      note("Assuming duplex links: each direction has the capacity." + options.howToStateKind());
    }

    addNodes();
    addLinks(capacities, kind);
  }

  private BadInputException withoutLinks() {
    if (!draft.demands().isEmpty()) {
      return new BadInputException(
          file, 0, "This file has no links. To use its traffic, name it with --demands.");
    }
    return new BadInputException(
        file,
        0,
        format != InputFormat.LINK_TABLE
            ? "This file has no links."
            : "No links found. A table of links has a link in each row, with its ends in two columns, such as from and to; --link-columns from=HEADING,to=HEADING names others. If this one holds traffic, name the network, and this file with --demands.");
  }

  /** Keeps SNDlib's installed capacity, be it none, and puts its modules on offer. */
  private void offerModules() {
    List<Draft.Link> useless = new ArrayList<>();
    for (Draft.Link link :
        format == InputFormat.SNDLIB_NATIVE || format == InputFormat.SNDLIB_XML
            ? draft.links()
            : List.<Draft.Link>of()) {
      link.offers = link.modules;
      link.planned = !Draft.isKnown(link.capacity);
      link.capacity = link.planned ? 0 : link.capacity;
      if (link.planned && link.offers.isEmpty()) {
        useless.add(link);
      }
    }
    if (draft.links().removeAll(useless)) {
      note(
          "Leaving out "
              + Spelling.count(useless.size(), "link")
              + " with neither capacity nor modules.");
    }
    if (!draft.uncountedCosts.isEmpty()) {
      note(
          "Only the costs of modules are counted, not those of "
              + Spelling.oneOf(draft.uncountedCosts)
              + ".");
    }
  }

  private void addNodes() throws BadInputException {
    boolean placed = draft.nodes().stream().anyMatch(node -> node.x != 0 || node.y != 0);
    UniqueNames names = new UniqueNames();
    List<String> renamed = new ArrayList<>();
    for (Draft.Node node : draft.nodes()) {
      if (nodeOfId.containsKey(node.id)) {
        throw new BadInputException(
            file, node.line, "There already is a node " + quote(node.id) + ".");
      }
      String name = names.claim(node.label);
      if (!name.equals(node.label)) {
        renamed.add(name);
      }
      NodeSpec spec =
          NodeSpec.builder(NetworkBuilder.cleanName(name), Place.line(file, node.line))
              .at(placed ? node.x : Draft.UNKNOWN, node.y)
              .site(node.site == null ? null : NetworkBuilder.cleanName(node.site))
              .address(node.address)
              .sid(node.sid)
              .srgb(node.srgb)
              .locator(node.locator)
              .build();
      nodeOfId.put(node.id, network.add(spec));
    }
    if (!renamed.isEmpty()) {
      note(
          "Repeated node labels are numbered, as in "
              + quote(renamed.get(0))
              + " ("
              + renamed.size()
              + " in all).");
    }
  }

  private void addLinks(Capacities capacities, @Nullable Duplexity given) throws BadInputException {
    UniqueNames names = new UniqueNames();
    Map<String, List<Integer>> risks = new LinkedHashMap<>();
    List<LinkSpec> added = new ArrayList<>();
    for (Draft.Link link : draft.links()) {
      Duplexity kind =
          given != null
              ? given
              : link.kind != null
                  ? link.kind
                  : link.directed ? Duplexity.ONE_WAY : Duplexity.DUPLEX;
      String name = link.name == null ? null : NetworkBuilder.cleanName(names.claim(link.name));
      LinkSpec.Builder spec =
          LinkSpec.builder(
              name,
              node(link.from, link.line),
              node(link.to, link.line),
              Place.line(file, link.line));
      if (Draft.isKnown(link.delay)) {
        spec.delay(Units.DELAY.toBase(link.delay, draft.delayUnit));
      }
      if (Draft.isKnown(link.metric)) {
        spec.metric(link.metric);
      }
      if (link.planned) {
        spec.planned();
      }
      link.offers.forEach(offer -> spec.offer(draft.inMbps(offer.size()), offer.cost()));
      spec.tags(link.tags.stream().map(NetworkBuilder::cleanName).toList())
          .addresses(link.addresses);
      spec.labels(kind == Duplexity.ONE_WAY ? link.labels.stream().limit(1).toList() : link.labels);
      added.add(spec.kind(kind).capacity(capacities.of(link)).build());
      int index = network.add(added.get(added.size() - 1));
      link.risks.forEach(
          risk ->
              risks
                  .computeIfAbsent(NetworkBuilder.cleanName(risk), unused -> new ArrayList<>())
                  .add(index));
    }
    risks.forEach(
        (name, links) -> network.add(new RiskSpec(name, List.copyOf(links), Place.line(file, 0))));
    if (options.delayUnit() == null) {
      DelayCheck.doubt(network.topology().nodes(), added, draft.isGeographic)
          .ifPresent(
              doubt ->
                  network
                      .messages()
                      .add(Message.warning(file, 0, doubt + options.howToStateDelayUnit())));
    }
  }

  /** The traffic that the file holds, or that its format keeps in a file beside it. */
  public Optional<DemandTable> ownTraffic(TableOptions stated) {
    NodeNames names = new NodeNames(network.topology().nodeNames());
    if (!draft.demands().isEmpty()) {
      return Optional.of(
          TrafficFiles.demandsOf(
              draft, file, stated, id -> nodeOfId.getOrDefault(id, -1), this::noNode));
    } else if (!draft.demandSheets.isEmpty()) {
      try {
        Optional<DemandTable> table =
            new DemandSheets(file, names, stated, false).read(draft.demandSheets);
        if (table.isEmpty() && !draft.demandSheets.containsKey("")) {
          note(
              "No demands are found in "
                  + Spelling.listed(List.copyOf(draft.demandSheets.keySet()))
                  + ".");
        }
        return table.map(DemandTable::inOrder);
      } catch (Unreadable e) {
        return Optional.of(DemandTable.refused(file, List.of(e.in(file))));
      }
    }
    Optional<Path> beside = Companions.traffic(file, format);
    beside.ifPresent(
        found ->
            note(
                "Taking the traffic from "
                    + found.getFileName()
                    + ". --demands names another file."));
    Companions.scenario(file, format)
        .ifPresent(
            found ->
                note("The interventions and limits in " + found.getFileName() + " are not read."));
    return beside.map(found -> traffic(stated).demands(found));
  }

  /** A reader of traffic that also knows the nodes by this file's ids. */
  public TrafficFiles traffic(TableOptions stated) {
    return new TrafficFiles(network.topology().nodeNames(), nodeOfId, format, stated);
  }

  /** Adds synthetic traffic, for a network that comes without any. */
  public void addGravity() {
    Gravity gravity = new Gravity(network.topology().nodes().size());
    network
        .topology()
        .links()
        .forEach(link -> gravity.link(link.from(), link.to(), link.kind(), link.capacity()));
    String sites =
        gravity.isCapped() ? " between the " + Gravity.MOST_SITES + " best-connected nodes" : "";
    note(
        "The file has no traffic; assuming a gravity model"
            + sites
            + ". --demands gives real traffic.");
    Place place = Place.line(file, 0);
    for (Gravity.Flow flow : gravity.demands()) {
      network.add(
          new DemandSpec(null, flow.from(), flow.to(), flow.size(), RouteRules.NONE, place));
    }
  }

  private int node(String id, int line) throws BadInputException {
    Integer index = nodeOfId.get(id);
    if (index == null) {
      throw new BadInputException(file, line, noNode(id));
    }
    return index;
  }

  private String noNode(String id) {
    return TrafficFiles.noNode(id, format, nodeOfId.size());
  }

  private void note(String text) {
    network.messages().add(Message.note(file, 0, text));
  }
}
