package org.simpol.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.simpol.model.DemandSpec;
import org.simpol.model.LinkSpec;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.files.Message;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Place;
import org.simpol.model.files.TextFiles;

/**
 * The traffic that was read from one or more files.
 *
 * @param demands none if there is an error among the issues
 * @param matrices their names; none for plain demands
 * @param hasUnits whether the unit of any size is known
 * @param files those that were read
 */
public record DemandTable(
    List<DemandSpec> demands,
    List<String> matrices,
    boolean hasUnits,
    List<Message> issues,
    List<Path> files) {

  static DemandTable of(List<DemandSpec> demands, List<String> matrices) {
    return new DemandTable(demands, matrices, false, List.of(), List.of());
  }

  public static DemandTable refused(Path file, List<Message> errors) {
    return new DemandTable(List.of(), List.of(), false, errors, List.of(file));
  }

  /** The matrices of several tables one after another. Plain demands count in all of them. */
  public static DemandTable join(List<DemandTable> tables) {
    if (tables.size() == 1) {
      return tables.get(0);
    }
    List<DemandTable> timed = tables.stream().filter(table -> !table.matrices.isEmpty()).toList();
    MatrixStack stack = new MatrixStack();
    try {
      timed.forEach(table -> stack.add(TextFiles.stem(table.files.get(0)), table));
    } catch (Unreadable tooLarge) {
      Path last = timed.get(timed.size() - 1).files.get(0);
      return refused(last, List.of(tooLarge.in(last)));
    }
    List<DemandTable> all = new ArrayList<>(tables);
    all.removeIf(table -> !table.matrices.isEmpty());
    DemandTable series = timed.size() > 1 ? stack.table().inOrder() : stack.table();
    all.add(series);
    return new DemandTable(
        all.stream().flatMap(table -> table.demands.stream()).toList(),
        series.matrices,
        all.stream().anyMatch(DemandTable::hasUnits),
        all.stream().flatMap(table -> table.issues.stream()).distinct().toList(),
        all.stream().flatMap(table -> table.files.stream()).toList());
  }

  /** This table, with plain demands as a matrix of that name. */
  public DemandTable asMatrix(String name) {
    return !matrices.isEmpty() || hasErrors()
        ? this
        : new DemandTable(
            demands.stream()
                .map(demand -> MatrixSeries.sized(demand, new double[] {demand.size()}))
                .toList(),
            List.of(name),
            hasUnits,
            issues,
            files);
  }

  /** This table, with its matrices in the order of their times, each name once, and no totals. */
  public DemandTable inOrder() {
    return matrices.isEmpty()
        ? this
        : Chronology.order(SummedMatrices.without(this, files.get(0)), files.get(0));
  }

  /** This table, as read from a file. */
  DemandTable from(Path file) {
    return new DemandTable(demands, matrices, hasUnits, issues, List.of(file));
  }

  /** This table, with more to say. */
  public DemandTable saying(List<Message> more) {
    return new DemandTable(
        demands, matrices, hasUnits, Stream.concat(issues.stream(), more.stream()).toList(), files);
  }

  public boolean hasErrors() {
    return issues.stream().anyMatch(Message::isError);
  }

  /** Adds the demands, the matrices, the files and the messages to a network. */
  public void addTo(NetworkBuilder network) {
    demands.forEach(network::add);
    if (!matrices.isEmpty()) {
      network.matrices(matrices);
    }
    files.forEach(network::addFile);
    issues.forEach(network.messages()::add);
    if (hasUnits != network.hasUnits() && !demands.isEmpty()) {
      sayUnits(network, Place.line(files.get(0), 0));
    }
  }

  /** In a .netplan a bare rate is in Mbps by rule, so that is said only where it seems wrong. */
  private void sayUnits(NetworkBuilder network, Place place) {
    double capacity = network.topology().links().stream().mapToDouble(LinkSpec::capacity).sum();
    double share = demands.stream().mapToDouble(DemandSpec::size).sum() / capacity;
    if (hasUnits) {
      network
          .messages()
          .warning(
              MessageCodes.MIXED_UNITS,
              place,
              "This traffic has units and the network has none. Its capacities count as Mbps."
                  + (isNetplan(network) ? "" : " --rate-unit states their unit."));
    } else if (!isNetplan(network)) {
      network
          .messages()
          .note(
              MessageCodes.MIXED_UNITS,
              place,
              "The traffic has no unit, and the links have; assuming Mbps. --rate-unit states it.");
    } else if (capacity > 0 && (share < 0.001 || share > 100)) {
      network
          .messages()
          .note(
              MessageCodes.MIXED_UNITS,
              place,
              "The traffic has no unit. In Mbps, as which it counts, it is very "
                  + (share < 1 ? "small" : "large")
                  + " for these links. A heading such as 'size (Gbps)' states the unit.");
    }
  }

  private static boolean isNetplan(NetworkBuilder network) {
    return network.files().get(0).toString().matches("(?is).*\\.netplan");
  }
}
