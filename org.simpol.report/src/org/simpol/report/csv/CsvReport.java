package org.simpol.report.csv;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.simpol.dsl.files.AtomicFiles;
import org.simpol.report.text.FailureSummary;
import org.simpol.report.text.Summary;
import org.simpol.solver.Baseline;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;
import org.simpol.solver.FailureReport.WorstLoad;
import org.simpol.solver.Plan;
import org.simpol.solver.RoutedPath;
import org.simpol.solver.Tradeoff;

/**
 * Writes results into a folder, creating it if need be, and says which files. Columns may be added
 * at the right, but never renamed or removed.
 */
public final class CsvReport {
  /** The name of every file that a result may be written to. */
  public static final List<String> FILE_NAMES =
      List.of("links.csv", "paths.csv", "tradeoff.csv", "failures.csv", "worst-loads.csv");

  private CsvReport() {}

  /** Writes links.csv and paths.csv. */
  public static List<Path> write(Plan plan, Path folder) throws IOException {
    return write(folder, links(plan), paths(plan));
  }

  /** Writes tradeoff.csv. */
  public static List<Path> write(Tradeoff tradeoff, List<Baseline> baselines, Path folder)
      throws IOException {
    String unit = unit(tradeoff.points().get(0));
    return write(
        folder,
        new CsvFile(
            "tradeoff.csv",
            "routing,alpha,congestion,paths,path_lower_bound,bandwidth,unit",
            () ->
                Stream.concat(
                    tradeoff.points().stream().map(CsvReport::row),
                    baselines.stream().map(baseline -> row(baseline, unit)))));
  }

  /** Writes failures.csv and worst-loads.csv, and the tables of the plan that was tried. */
  public static List<Path> write(FailureReport report, Path folder) throws IOException {
    Plan plan = report.plan();
    return write(
        folder,
        new CsvFile(
            "failures.csv",
            "failure,kind,demands_cut_off,broken_paths,reroute_failures,traffic_lost,unit,"
                + "congestion_at_once,congestion_replanned",
            () -> report.failures().stream().map(failure -> row(plan, failure))),
        new CsvFile(
            "worst-loads.csv",
            "link,from,to,capacity,load,worst_load,unit,worst_utilization,after_failure_of",
            () -> report.worstLoads().stream().map(worst -> row(plan, worst))),
        links(plan),
        paths(plan));
  }

  private static List<Path> write(Path folder, CsvFile... tables) throws IOException {
    for (CsvFile table : tables) {
      if (!table.mayReplace(folder.resolve(table.name()))) {
        throw new IOException(
            "Cannot write %s: a file with other columns is there. Move it, or name another folder."
                .formatted(folder.resolve(table.name())));
      }
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileSystemException e) {
      throw new IOException("Cannot create the folder " + folder + ".", e);
    }
    List<Path> written = new ArrayList<>();
    for (CsvFile table : tables) {
      Path file = folder.resolve(table.name());
      AtomicFiles.write(file, table::writeTo);
      written.add(file);
    }
    return written;
  }

  private static CsvFile links(Plan plan) {
    return new CsvFile(
        "links.csv",
        "link,from,to,kind,capacity,load,unit,utilization,price",
        () -> plan.problem().channels().stream().map(channel -> row(plan, channel)));
  }

  private static CsvFile paths(Plan plan) {
    return new CsvFile(
        "paths.csv",
        "demand,from,to,size,flow,unit,share,hops,delay_ms,nodes,links",
        () ->
            plan.problem().demands().stream()
                .flatMap(
                    demand -> plan.paths(demand).stream().map(path -> row(plan, demand, path))));
  }

  private static List<Object> row(Plan plan, Channel channel) {
    return List.of(
        channel.link().name(),
        channel.from().name(),
        channel.to().name(),
        word(channel.link().kind()),
        channel.capacity(),
        plan.load(channel),
        unit(plan),
        plan.utilization(channel),
        plan.price(channel));
  }

  private static List<Object> row(Plan plan, Demand demand, RoutedPath path) {
    return List.of(
        demand.name(),
        demand.from().name(),
        demand.to().name(),
        demand.size(),
        path.flow(),
        unit(plan),
        path.flow() / demand.size(),
        path.hops().size(),
        path.delay(),
        Summary.route(path),
        path.hops().stream().map(hop -> hop.link().name()).collect(joining(" > ")));
  }

  private static List<Object> row(Plan point) {
    return List.of(
        "Plan",
        point.policy().alpha(),
        point.congestion(),
        point.pathCount(),
        point.pathLowerBound(),
        point.bandwidth(),
        unit(point));
  }

  private static List<Object> row(Baseline baseline, String unit) {
    return List.of(
        Summary.name(baseline),
        "",
        baseline.congestion(),
        baseline.pathCount(),
        "",
        baseline.bandwidth(),
        unit);
  }

  private static List<Object> row(Plan plan, Failure failure) {
    return List.of(
        failure.name(),
        word(failure.kind()),
        failure.disconnected().size(),
        failure.brokenPaths(),
        failure.rerouteFailures(),
        failure.lostTraffic(),
        unit(plan),
        failure.congestion(),
        failure.optimum());
  }

  private static List<Object> row(Plan plan, WorstLoad worst) {
    Channel channel = worst.channel();
    return List.of(
        channel.link().name(),
        channel.from().name(),
        channel.to().name(),
        channel.capacity(),
        plan.load(channel),
        worst.load(),
        unit(plan),
        worst.utilization(),
        worst.cause().map(FailureSummary::name).orElse(""));
  }

  private static String unit(Plan plan) {
    return plan.problem().hasUnits() ? "Mbps" : "";
  }

  private static String word(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
