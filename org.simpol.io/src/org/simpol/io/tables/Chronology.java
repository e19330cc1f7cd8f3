package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.simpol.io.words.Times;
import org.simpol.model.DemandSpec;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.Spelling;
import org.simpol.model.UniqueNames;
import org.simpol.model.files.Message;

/** Puts matrices into the order of their times, and says where times repeat or are lacking. */
final class Chronology {
  private static final int DAY = 86_400;

  private final Path file;
  private final List<Message> issues;
  private List<String> names;
  private List<DemandSpec> demands;

  private Chronology(DemandTable table, Path file) {
    this.file = file;
    issues = new ArrayList<>(table.issues());
    names = table.matrices();
    demands = table.demands();
  }

  static DemandTable order(DemandTable table, Path file) {
    Chronology all = new Chronology(table, file);
    Optional<long[]> times = Times.ofAll(all.names).filter(all::tellApart);
    if (times.isPresent()) {
      long[] seconds = all.sort(times.get());
      all.sayRepeats(Arrays.stream(seconds).boxed().toList(), "time");
      all.sayGaps(seconds);
    } else {
      all.sayRepeats(all.names, "name");
    }
    UniqueNames unique = new UniqueNames();
    List<String> names =
        all.names.stream().map(NetworkBuilder::cleanName).map(unique::claim).toList();
    return new DemandTable(all.demands, names, table.hasUnits(), all.issues, table.files());
  }

  /** "Mon 08:00" and "Tue 08:00" have the same time in them, but are not the same time. */
  private boolean tellApart(long[] seconds) {
    return Arrays.stream(seconds).distinct().count() == new HashSet<>(names).size()
        || names.stream().allMatch(Times::isOnlyTime);
  }

  private long[] sort(long[] seconds) {
    long descents =
        IntStream.range(1, seconds.length).filter(i -> seconds[i] < seconds[i - 1]).count();
    boolean clockOnly = Arrays.stream(seconds).allMatch(time -> time <= DAY);
    if (clockOnly && descents == 1 && seconds[seconds.length - 1] < seconds[0]) {
      return Arrays.stream(seconds).map(time -> time < seconds[0] ? time + DAY : time).toArray();
    } else if (descents == 0) {
      return seconds;
    }
    int[] order =
        IntStream.range(0, seconds.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> seconds[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    names = Arrays.stream(order).mapToObj(names::get).toList();
    demands = demands.stream().map(demand -> reordered(demand, order)).toList();
    return Arrays.stream(order).mapToLong(i -> seconds[i]).toArray();
  }

  private static DemandSpec reordered(DemandSpec demand, int[] order) {
    double[] sizes = demand.sizes();
    return sizes == null
        ? demand
        : MatrixSeries.sized(demand, Arrays.stream(order).mapToDouble(i -> sizes[i]).toArray());
  }

  private void sayRepeats(List<?> keys, String thing) {
    Set<Object> seen = new HashSet<>();
    int[] repeats = IntStream.range(0, keys.size()).filter(i -> !seen.add(keys.get(i))).toArray();
    if (repeats.length > 0) {
      String more =
          repeats.length == 1
              ? ""
              : ", as "
                  + (repeats.length == 2 ? "is " : "are ")
                  + Spelling.count(repeats.length - 1L, "other");
      issues.add(
          Message.warning(
              file,
              0,
              "The "
                  + thing
                  + " "
                  + quote(names.get(repeats[0]))
                  + " is repeated"
                  + more
                  + ". Each stays a matrix of its own; they are not added up."));
    }
  }

  /**
   * The usual step is the lower median. Months differ in length, so a gap is half as long again.
   */
  private void sayGaps(long[] seconds) {
    long[] steps =
        IntStream.range(1, seconds.length)
            .mapToLong(i -> seconds[i] - seconds[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    if (steps.length < 2) {
      return;
    }
    long usual = steps[(steps.length - 1) / 2];
    int[] gaps =
        IntStream.range(1, seconds.length)
            .filter(i -> 2 * (seconds[i] - seconds[i - 1]) > 3 * usual)
            .toArray();
    if (gaps.length > 0) {
      long lacking =
          Arrays.stream(gaps)
              .mapToLong(i -> Math.round((double) (seconds[i] - seconds[i - 1]) / usual) - 1)
              .sum();
      issues.add(
          Message.warning(
              file,
              0,
              "The times have %s, %sbetween %s and %s. At the usual step of %s, %s missing."
                  .formatted(
                      Spelling.count(gaps.length, "gap"),
                      gaps.length > 1 ? "the first " : "",
                      quote(names.get(gaps[0] - 1)),
                      quote(names.get(gaps[0])),
                      duration(usual),
                      lacking == 1 ? "1 matrix is" : lacking + " matrices are")));
    }
  }

  private static String duration(long seconds) {
    if (seconds % DAY == 0) {
      return Spelling.count(seconds / DAY, "day");
    } else if (seconds % 3600 == 0) {
      return Spelling.count(seconds / 3600, "hour");
    }
    return seconds % 60 == 0
        ? Spelling.count(seconds / 60, "minute")
        : Spelling.count(seconds, "second");
  }
}
