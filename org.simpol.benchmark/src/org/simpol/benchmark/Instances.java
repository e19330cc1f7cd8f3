package org.simpol.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.io.ImportOptions;
import org.simpol.io.Waxman;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.Demand;
import org.simpol.solver.Failure;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;

/** The networks that the benchmark runs on. The same on every machine. */
final class Instances {
  static final Path ROOT = Path.of(System.getProperty("simpol.root", ""));
  private static final long SEED = 1;

  private Instances() {}

  static Problem waxman(int nodes, int demands, Waxman.Traffic traffic) {
    return ProblemCompiler.compile(new Waxman(nodes, demands, traffic, SEED).generate());
  }

  /** The paper's largest size, and full matrices with a narrow and with a wide bottleneck. */
  static List<Problem> forTiming() {
    return List.of(
        waxman(60, 300, Waxman.Traffic.RANDOM),
        waxman(100, 400, Waxman.Traffic.RANDOM),
        waxman(100, 400, Waxman.Traffic.FIXED),
        waxman(100, 9900, Waxman.Traffic.RANDOM),
        waxman(100, 9900, Waxman.Traffic.GRAVITY));
  }

  /** The networks in some folders, by name. */
  static List<Problem> in(List<Path> folders) throws IOException, BadInputException {
    List<Problem> problems = new ArrayList<>();
    for (Path file : files(folders)) {
      if (file.toString().endsWith(".netplan") || file.toString().endsWith(".graph")) {
        problems.add(read(file));
      }
    }
    return problems;
  }

  /** The files in some folders, by name. */
  static List<Path> files(List<Path> folders) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new IOException(folder + " is not a folder");
      }
      try (Stream<Path> files = Files.list(folder)) {
        all.addAll(files.sorted().toList());
      }
    }
    return all;
  }

  static Problem read(Path file) throws BadInputException {
    return ProblemCompiler.compile(NetworkFiles.read(file));
  }

  static Problem read(Path file, Path traffic) throws BadInputException {
    return ProblemCompiler.compile(NetworkFiles.read(file, new ImportOptions(traffic, null, null)));
  }

  /** The topology of one of the examples, with random capacities and traffic. */
  static Problem example(String name, int demands) throws BadInputException {
    Problem example = read(ROOT.resolve("examples/" + name + ".netplan"));
    List<int[]> ends =
        example.links().stream()
            .map(link -> new int[] {link.from().index(), link.to().index()})
            .toList();
    return toRecipe(example.name(), example.nodes().size(), ends, demands);
  }

  /** A grid, with random capacities and traffic. */
  static Problem lattice(int rows, int columns, int demands) {
    List<int[]> ends = new ArrayList<>();
    for (int node = 0; node < rows * columns; node++) {
      if (node % columns > 0) {
        ends.add(new int[] {node - 1, node});
      }
      if (node >= columns) {
        ends.add(new int[] {node - columns, node});
      }
    }
    return toRecipe(rows + "×" + columns + " lattice", rows * columns, ends, demands);
  }

  /** Section VI's recipe: capacities from 50 to 200, and equal pairs of demands from 5 to 40. */
  private static Problem toRecipe(String name, int nodeCount, List<int[]> ends, int demands) {
    Random random = new Random(SEED);
    Problem.Builder builder = Problem.builder(name);
    List<Node> nodes = IntStream.range(0, nodeCount).mapToObj(i -> builder.node("n" + i)).toList();
    for (int[] link : ends) {
      builder.link(
          link[0] + "-" + link[1],
          nodes.get(link[0]),
          nodes.get(link[1]),
          LinkKind.DUPLEX,
          50 + random.nextInt(151));
    }
    List<List<Node>> pairs = new ArrayList<>();
    for (Node from : nodes) {
      nodes.subList(0, from.index()).forEach(to -> pairs.add(List.of(from, to)));
    }
    Collections.shuffle(pairs, random);
    for (List<Node> pair : pairs.subList(0, demands / 2)) {
      int size = 5 + random.nextInt(36);
      Node from = pair.get(0);
      Node to = pair.get(1);
      builder.demand(from.name() + to.name(), from, to, size);
      builder.demand(to.name() + from.name(), to, from, size);
    }
    return builder.build();
  }

  /** A problem as it would be written without one link and the demands that it cuts off. */
  static Problem after(Failure failure, Problem problem) {
    Problem.Builder builder = Problem.builder(problem.name());
    problem.nodes().forEach(node -> builder.node(node.name(), node.x(), node.y()));
    for (Link link : problem.links()) {
      if (!failure.links().contains(link)) {
        builder.link(link.name(), link.from(), link.to(), link.kind(), link.capacity());
      }
    }
    Set<Demand> cutOff = Set.copyOf(failure.disconnected());
    for (Demand demand : problem.demands()) {
      if (!cutOff.contains(demand)) {
        builder.demand(demand.name(), demand.from(), demand.to(), demand.size());
      }
    }
    return builder.build();
  }

  /** Whether no demand has a rule, so that the edge LPs solve the same problem. */
  static boolean isPlain(Problem problem) {
    return problem.demands().stream().allMatch(demand -> demand.rules().isEmpty());
  }
}
