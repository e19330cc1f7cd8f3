package org.simpol.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.Demand;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Problem;
import org.simpol.solver.internal.graph.Dijkstra;
import org.simpol.solver.internal.graph.Graph;

/** The input files of the whole runs: found in the user's folders, or written to a scratch one. */
record RunFiles(List<Path> folders, Path scratch) {
  private static final int HOURS = 24;

  /** The file of this name in the first folder that has it. */
  Path find(String name) throws NoSuchFileException {
    return folders.stream()
        .map(folder -> folder.resolve(name))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(() -> new NoSuchFileException(name));
  }

  /** The REPETITA networks in the folders that have traffic of the same name. */
  List<Path> repetita() throws IOException {
    List<Path> graphs = new ArrayList<>();
    for (Path file : Instances.files(folders)) {
      String name = file.toString();
      if (name.endsWith(".graph") && Files.exists(Path.of(name.replaceAll("graph$", "demands")))) {
        graphs.add(file);
      }
    }
    return graphs;
  }

  /** A network whose every demand may take at most twice its least delay. */
  Path withDelayLimits(Problem problem) throws IOException {
    Graph graph = new Graph(problem);
    Dijkstra quickest = new Dijkstra(graph);
    List<String> rows = new ArrayList<>(List.of("from,to,size,max delay"));
    int source = -1;
    for (Demand demand : problem.demands()) {
      if (demand.from().index() != source) {
        source = demand.from().index();
        quickest.grow(source, graph.delay);
      }
      rows.add(row(demand) + "," + plain(2 * quickest.distance(demand.to().index())) + " ms");
    }
    return write("delays", problem, 1, rows);
  }

  /** A network with all its capacities times a factor. */
  Path withCapacities(Problem problem, double factor) throws IOException {
    List<String> rows = new ArrayList<>(List.of("from,to,size"));
    problem.demands().forEach(demand -> rows.add(row(demand)));
    return write("scaled", problem, factor, rows);
  }

  /**
   * A table with a column an hour. Each source has a busy hour, each pair has some noise, and a
   * demand's size is about its peak.
   */
  Path day(Path network) throws IOException, BadInputException {
    Problem problem = Instances.read(network);
    Random random = new Random(1);
    double[] busyHour = random.doubles(problem.nodes().size(), 14, 22).toArray();
    StringBuilder table = new StringBuilder("from,to");
    for (int hour = 0; hour < HOURS; hour++) {
      table.append(hour < 10 ? ",0" : ",").append(hour).append(":00");
    }
    for (Demand demand : problem.demands()) {
      table.append("\n\"").append(demand.from().name());
      table.append("\",\"").append(demand.to().name()).append('"');
      for (int hour = 0; hour < HOURS; hour++) {
        double angle = 2 * Math.PI * (hour - busyHour[demand.from().index()]) / HOURS;
        double share = (0.65 + 0.35 * Math.cos(angle)) * Math.exp(0.15 * random.nextGaussian());
        table.append(',').append(BigDecimal.valueOf(Math.round(100 * share * demand.size()), 2));
      }
    }
    return Files.writeString(scratch.resolve("day.csv"), table.append('\n'));
  }

  /** The first tenth of the matrices of a table that has two columns of ends, and no quotes. */
  Path firstTenth(Path table) throws IOException {
    List<String> rows = new ArrayList<>();
    for (String line : Files.readAllLines(table)) {
      List<String> cells = Stream.of(line.split(",", -1)).toList();
      rows.add(String.join(",", cells.subList(0, 2 + Math.round((cells.size() - 2) / 10f))));
    }
    return Files.write(scratch.resolve("tenth.csv"), rows);
  }

  /** Writes only what every release reads alike. */
  private Path write(String name, Problem problem, double factor, List<String> demandRows)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of("network " + name));
    problem.nodes().forEach(node -> lines.add("node n" + node.index()));
    for (Link link : problem.links()) {
      if (!link.from().equals(link.to())) {
        lines.add(
            "link l%s: n%s %s n%s capacity %s delay %s ms"
                .formatted(
                    link.index(),
                    link.from().index(),
                    link.kind() == LinkKind.DUPLEX ? "--" : "->",
                    link.to().index(),
                    plain(factor * link.capacity()),
                    plain(link.delay())));
      }
    }
    lines.add("demands from \"" + name + ".csv\"");
    Files.write(scratch.resolve(name + ".csv"), demandRows);
    return Files.write(scratch.resolve(name + ".netplan"), lines);
  }

  private static String row(Demand demand) {
    return "n" + demand.from().index() + ",n" + demand.to().index() + "," + plain(demand.size());
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
