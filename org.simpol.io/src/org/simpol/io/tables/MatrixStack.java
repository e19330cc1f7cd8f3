package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simpol.io.words.Times;
import org.simpol.model.DemandSpec;
import org.simpol.model.files.Message;

/** Puts the matrices of several tables one after another: stacked tables, sheets or files. */
public final class MatrixStack {
  /** The name of a matrix, and that of its table, which tells it from namesakes. */
  private record Name(String table, String own) {}

  private final MatrixSeries series = new MatrixSeries();
  private final List<Name> names = new ArrayList<>();
  private final Map<String, Integer> matrixOf = new HashMap<>();
  private final List<Message> issues = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final Map<String, Integer> said = new HashMap<>();
  private @Nullable DemandTable only;
  private String firstLabel = "";
  private int tables;
  private @Nullable String withUnits;
  private @Nullable String withoutUnits;

  /** Adds a table. Plain demands become one matrix, which is named by the label. */
  public void add(String label, DemandTable table) {
    // A thousand files of one kind give the same note a thousand times.
    table.issues().stream()
        .filter(
            issue ->
                said.merge(issue.text(), 1, Integer::sum) == 1
                    && (issues.size() < 50 || issue.isError()))
        .forEach(issues::add);
    files.addAll(table.files());
    if (table.hasUnits()) {
      withUnits = label;
    } else if (!table.demands().isEmpty()) {
      withoutUnits = label;
    }
    if (tables++ == 0) {
      only = table;
      firstLabel = label;
      return;
    } else if (only != null) {
      append(firstLabel, only);
      only = null;
    }
    append(label, table);
  }

  /** All matrices. A single table stays as it is, with or without any. */
  public DemandTable table() {
    if (only != null) {
      return only;
    } else if (issues.stream().anyMatch(Message::isError)) {
      return new DemandTable(List.of(), List.of(), false, issues, files);
    }
    List<String> own = names.stream().map(Name::own).toList();
    boolean clash = new HashSet<>(own).size() < own.size() && !own.stream().allMatch(Times::isFull);
    DemandTable all =
        series.table(
            IntStream.range(0, names.size()).boxed().toList(),
            clash
                ? names.stream()
                    .map(
                        name ->
                            name.table().equals(name.own())
                                ? name.own()
                                : (name.table() + " " + name.own()).strip())
                    .toList()
                : own);
    if (withUnits != null && withoutUnits != null && !files.isEmpty()) {
      issues.add(
          Message.warning(
              files.get(0),
              0,
              quote(withUnits)
                  + " has units and "
                  + quote(withoutUnits)
                  + " has none. Its sizes count as Mbps."));
    }
    return new DemandTable(all.demands(), all.matrices(), withUnits != null, issues, files);
  }

  private void append(String label, DemandTable table) {
    List<String> own = table.matrices().isEmpty() ? List.of(label) : table.matrices();
    // Other pairs under the same headings go on with the same matrices, as a file a router does.
    boolean goesOn =
        !table.matrices().isEmpty()
            && !Times.isPeriod(label)
            && table.demands().stream()
                .allMatch(row -> series.demandsOf(row.from(), row.to()).isEmpty());
    int[] matrices = new int[own.size()];
    for (int i = 0; i < matrices.length; i++) {
      Integer known = goesOn ? matrixOf.get(own.get(i)) : null;
      matrices[i] = known != null ? known : series.newMatrix(0);
      if (known == null) {
        names.add(new Name(label, own.get(i)));
      }
    }
    IntStream.range(0, matrices.length).forEach(i -> matrixOf.put(own.get(i), matrices[i]));
    for (DemandSpec row : table.demands()) {
      int demand = series.demand(row);
      double[] sizes = row.sizes();
      for (int i = 0; i < matrices.length; i++) {
        series.add(matrices[i], demand, sizes == null ? row.size() : sizes[i]);
      }
    }
  }
}
