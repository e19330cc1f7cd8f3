package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.simpol.io.words.Times;
import org.simpol.model.DemandSpec;
import org.simpol.model.files.Message;

/** Finds the column, table, sheet or file that adds up other matrices, and would be the worst. */
final class SummedMatrices {
  /** Among more matrices, one is a sum by chance too often. */
  private static final int MOST_DOUBTED = 400;

  private SummedMatrices() {}

  /** Passes over a sum that is called one. Its name or its numbers alone get a warning. */
  static DemandTable without(DemandTable table, Path file) {
    List<String> names = table.matrices();
    if (names.size() < 3 || names.stream().allMatch(name -> areAlike(name, names.get(0)))) {
      return table;
    }
    List<double[]> rows =
        table.demands().stream().map(row -> Objects.requireNonNull(row.sizes())).toList();
    boolean fewNamed = 2 * names.stream().filter(CellWords::isSum).count() < names.size();
    List<Integer> kept = new ArrayList<>();
    List<Message> said = new ArrayList<>();
    for (int matrix = 0; matrix < names.size(); matrix++) {
      String name = names.get(matrix);
      boolean named = fewNamed && CellWords.isSum(name);
      boolean sum =
          (named
                  || (names.size() <= MOST_DOUBTED
                      && !areAlike(name, names.get(matrix == 0 ? 1 : matrix - 1))))
              && isSum(rows, matrix);
      if (named && sum) {
        said.add(
            Message.note(file, 0, "Passing over " + quote(name) + ", the sum of other matrices."));
        continue;
      } else if (named || sum) {
        said.add(
            Message.warning(
                file,
                0,
                "%s %s of other matrices, but counts as one of its own. Remove it if its traffic never flows at once."
                    .formatted(quote(name), sum ? "equals the sum" : "is named like a total")));
      }
      kept.add(matrix);
    }
    return (kept.size() < names.size() ? only(table, kept) : table).saying(said);
  }

  /** Whether two names are of one series, as "tm1" and "tm2" or "May" and "June" are. */
  private static boolean areAlike(String one, String other) {
    return one.replaceAll("\\d", "").equals(other.replaceAll("\\d", ""))
        || (Times.isTime(one) && Times.isTime(other))
        || (Times.isPeriod(one)
            && Times.isPeriod(other)
            && !(one + other).matches(".*(\\d|(?i:week)).*"));
  }

  /** Whether a matrix is the sum of all others, or of two or more just before it. */
  private static boolean isSum(List<double[]> rows, int matrix) {
    double[] probe = rows.stream().filter(row -> row[matrix] > 0).findFirst().orElse(null);
    if (probe == null) {
      return false;
    }
    double sum = 0;
    for (int first = matrix - 1; first >= 0 && sum <= 2 * probe[matrix]; first--) {
      sum += probe[first];
      if (HiddenSums.matches(probe[matrix], sum) && addsUp(rows, matrix, first, matrix)) {
        return true;
      }
    }
    return addsUp(rows, matrix, 0, probe.length);
  }

  /** A copy of one matrix, beside empty ones, is no sum. */
  private static boolean addsUp(List<double[]> rows, int matrix, int first, int end) {
    int[] parts = IntStream.range(first, end).filter(part -> part != matrix).toArray();
    return rows.stream()
            .allMatch(
                row ->
                    HiddenSums.matches(
                        row[matrix], Arrays.stream(parts).mapToDouble(part -> row[part]).sum()))
        && Arrays.stream(parts).filter(part -> rows.stream().anyMatch(row -> row[part] > 0)).count()
            > 1;
  }

  private static DemandTable only(DemandTable table, List<Integer> kept) {
    List<DemandSpec> demands = new ArrayList<>();
    for (DemandSpec row : table.demands()) {
      double[] sizes = Objects.requireNonNull(row.sizes());
      demands.add(MatrixSeries.sized(row, kept.stream().mapToDouble(i -> sizes[i]).toArray()));
    }
    List<String> names = kept.stream().map(table.matrices()::get).toList();
    return new DemandTable(demands, names, table.hasUnits(), table.issues(), table.files());
  }
}
