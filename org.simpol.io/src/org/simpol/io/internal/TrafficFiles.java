package org.simpol.io.internal;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.DemandSheets;
import org.simpol.io.tables.DemandTable;
import org.simpol.io.tables.MatrixStack;
import org.simpol.io.tables.NodeNames;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.tables.Unreadable;
import org.simpol.model.DemandSpec;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.RouteRules;
import org.simpol.model.UniqueNames;
import org.simpol.model.Units;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.model.files.Place;
import org.simpol.model.files.TextFiles;

/**
 * Reads traffic in any format for a network whose nodes are known: one file, or many as matrices.
 */
public final class TrafficFiles {

  private final NodeNames names;
  private final Map<String, Integer> nodeOfId;
  private final @Nullable InputFormat networkFormat;
  private final TableOptions options;

  /** For a network that knows its nodes only by name. */
  public TrafficFiles(List<String> nodeNames, TableOptions options) {
    this(nodeNames, Map.of(), null, options);
  }

  TrafficFiles(
      List<String> nodeNames,
      Map<String, Integer> nodeOfId,
      @Nullable InputFormat networkFormat,
      TableOptions options) {
    names = new NodeNames(nodeNames);
    this.nodeOfId = nodeOfId;
    this.networkFormat = networkFormat;
    this.options = options;
  }

  /** Plain demands, or matrices if the file has traffic at several times. */
  public DemandTable demands(Path file) {
    return read(file, false).inOrder();
  }

  /** The matrices of some files, folders or patterns. */
  public DemandTable matrices(List<Path> sources) {
    MatrixStack stack = new MatrixStack();
    Path file = sources.get(0);
    try {
      FileSeries series = FileSeries.of(sources);
      for (int i = 0; i < series.files().size(); i++) {
        file = series.files().get(i);
        DemandTable table = read(file, true);
        if (table.hasErrors()) {
          return table;
        }
        stack.add(series.label(i), table);
      }
      return stack.table().asMatrix(series.label(0)).inOrder().saying(series.notes());
    } catch (BadInputException e) {
      return DemandTable.refused(file, e.messages());
    } catch (Unreadable e) {
      return DemandTable.refused(file, List.of(e.in(file)));
    }
  }

  private DemandTable read(Path file, boolean asMatrices) {
    try {
      byte[] content = TextFiles.bytes(file);
      Optional<InputFormat> format = InputFormat.of(content);
      DemandSheets sheets = new DemandSheets(file, names, options, asMatrices);
      if (format.isEmpty()) {
        return sheets.read(content);
      } else if (format.get() == InputFormat.REPETITA_DEMANDS
          && networkFormat != InputFormat.REPETITA) {
        throw new BadInputException(
            file, 0, "REPETITA demands number their nodes, so they fit only their own .graph.");
      }
      Draft draft =
          format
              .get()
              .parse(
                  file,
                  content,
                  new TableOptions(Map.of(), options.rateUnit(), null, options.flag()));
      if (draft.demands().isEmpty()) {
        Optional<DemandTable> table = sheets.read(draft.demandSheets);
        // Among SNDlib's dynamic matrices, some hold no measurement.
        if (table.isEmpty() && asMatrices && draft.links().isEmpty()) {
          return new DemandTable(
              List.of(),
              List.of(),
              false,
              List.of(Message.warning(file, 0, "This file has no demands; its matrix is empty.")),
              List.of(file));
        }
        return table.orElseThrow(() -> new BadInputException(file, 0, "This file has no demands."));
      } else if (!options.columns().isEmpty()) {
        throw format.get().fixedColumns(file);
      }
      return byNameOrId(draft, file, format.get())
          .saying(draft.links().isEmpty() || draft.unit == null ? draft.messages(file) : List.of());
    } catch (BadInputException e) {
      return DemandTable.refused(file, e.messages());
    } catch (Unreadable e) {
      return DemandTable.refused(file, List.of(e.in(file)));
    }
  }

  /** Demands name nodes as SimPol shows them. Ids count only in a format that has no names. */
  private DemandTable byNameOrId(Draft draft, Path file, InputFormat format) {
    Map<String, String> labels = new HashMap<>();
    draft.nodes().forEach(node -> labels.put(node.id, node.label));
    ToIntFunction<String> byName = id -> names.find(labels.getOrDefault(id, id));
    ToIntFunction<String> byId = id -> nodeOfId.getOrDefault(id, -1);
    Set<String> ends = new HashSet<>();
    for (Draft.Demand demand : draft.demands()) {
      ends.add(demand.from());
      ends.add(demand.to());
    }
    boolean idsFit = ends.stream().allMatch(nodeOfId::containsKey);
    if (format == InputFormat.REPETITA_DEMANDS
        || (format == InputFormat.JSON && networkFormat == format && labels.isEmpty() && idsFit)) {
      return demandsOf(
          draft, file, options, byId, id -> noNode(id, InputFormat.REPETITA, nodeOfId.size()));
    }
    boolean noNameFits = ends.stream().allMatch(id -> byName.applyAsInt(id) < 0);
    DemandTable table =
        demandsOf(
            draft,
            file,
            options,
            idsFit && noNameFits ? byId : byName,
            id -> names.complaint(labels.getOrDefault(id, id), true));
    if (idsFit
        && !table.hasErrors()
        && ends.stream().anyMatch(id -> byName.applyAsInt(id) != byId.applyAsInt(id))) {
      String taken =
          noNameFits ? "by their ids, as no label fits." : "by their labels, not by their ids.";
      return table.saying(
          List.of(Message.note(file, 0, "The demands find the network's nodes " + taken)));
    }
    return table;
  }

  static DemandTable demandsOf(
      Draft draft,
      Path file,
      TableOptions options,
      ToIntFunction<String> node,
      Function<String, String> complaint) {
    UniqueNames unique = new UniqueNames();
    String unit =
        draft.demandUnit != null
            ? draft.demandUnit
            : draft.isConverted ? options.rateUnit() : draft.unit;
    List<DemandSpec> demands = new ArrayList<>(draft.demands().size());
    for (Draft.Demand demand : draft.demands()) {
      int from = node.applyAsInt(demand.from());
      int to = node.applyAsInt(demand.to());
      if (from < 0 || to < 0 || Collections.min(demand.sizes()) < 0) {
        String why =
            from >= 0 && to >= 0
                ? "A demand cannot be negative."
                : complaint.apply(from < 0 ? demand.from() : demand.to());
        return DemandTable.refused(file, List.of(Message.error(file, demand.line(), why)));
      }
      String name =
          demand.name().isBlank() ? null : NetworkBuilder.cleanName(unique.claim(demand.name()));
      RouteRules rules = RouteRules.limits(demand.maxHops(), RouteRules.ANY_DELAY);
      Place place = Place.line(file, demand.line());
      demands.add(
          draft.matrices.isEmpty()
              ? new DemandSpec(
                  name, from, to, Units.RATE.toBase(demand.sizes().get(0), unit), rules, place)
              : new DemandSpec(
                  name,
                  from,
                  to,
                  demand.sizes().stream()
                      .mapToDouble(size -> Units.RATE.toBase(size, unit))
                      .toArray(),
                  rules,
                  place));
    }
    return new DemandTable(demands, draft.matrices, unit != null, List.of(), List.of(file));
  }

  static String noNode(String id, InputFormat format, int nodes) {
    return "There is no node "
        + quote(id)
        + "."
        + (format == InputFormat.REPETITA ? " Nodes count from 0 to " + (nodes - 1) + "." : "");
  }
}
