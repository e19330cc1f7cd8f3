package org.simpol.report.sirius;

import static java.util.Comparator.comparingDouble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.Scene;
import org.simpol.report.result.Area;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Node;
import org.simpol.report.result.Result;
import org.simpol.solver.Plan;

/**
 * The two files of a plan for Sirius: NAME.netresult and NAME.aird. Each {@link IOException} has a
 * message for the user.
 */
public final class SiriusExport {
  /** The file extension of the result model. */
  public static final String RESULT = "netresult";

  /** The file extension of Sirius's diagrams. */
  public static final String DIAGRAMS = "aird";

  private static final int DEMANDS_DRAWN_AHEAD = 3;
  private static final int MANY_DEMANDS = 2000;
  private static final int UNUSUAL_DEMANDS_HELD = 200;

  private final Result result;
  private final Path resultFile;
  private final Path airdFile;

  private SiriusExport(Result result, Path folder, String name) {
    this.result = result;
    this.resultFile = folder.resolve(name + "." + RESULT);
    this.airdFile = folder.resolve(name + "." + DIAGRAMS);
  }

  /**
   * Writes the result with the diagrams of the network and of the first few demands: those with
   * more paths first, then large ones before small.
   *
   * @return the two files
   */
  public static List<Path> write(Plan plan, Path folder, String name) throws IOException {
    SiriusExport export = of(plan, folder, name);
    export.write(
        export.result.getDemands().stream()
            .sorted(
                comparingDouble((Demand demand) -> -Math.min(2, demand.getPaths().size()))
                    .thenComparingDouble(demand -> -demand.getSize()))
            .limit(DEMANDS_DRAWN_AHEAD)
            .toList());
    return List.of(export.resultFile, export.airdFile);
  }

  /** The files for a plan. Nothing is written yet. */
  public static SiriusExport of(Plan plan, Path folder, String name) {
    return of(ResultBuilder.build(plan, demand -> true), folder, name).identified();
  }

  /**
   * The files for a plan, small enough for Sirius to load at once. Of many demands they hold only
   * those that have a diagram, those with a wanted name, and the largest that split or have a
   * tunnel.
   */
  public static SiriusExport brief(Plan plan, Path folder, String name, Set<String> wanted)
      throws IOException {
    if (plan.problem().demands().size() <= MANY_DEMANDS) {
      return of(plan, folder, name);
    }
    Set<String> ids = new HashSet<>();
    Path aird = folder.resolve(name + "." + DIAGRAMS);
    AirdFile.open(aird, name).targets().forEach(id -> ids.add(id.replaceFirst("\\..*", "")));
    wanted.forEach(demand -> ids.add(ResultFile.idOf(demand)));
    int usualPaths = Scene.hasIgpDemands(plan) ? 0 : 1;
    plan.problem().demands().stream()
        .filter(demand -> plan.pathCount(demand) > usualPaths)
        .sorted(comparingDouble(demand -> -demand.size()))
        .limit(UNUSUAL_DEMANDS_HELD)
        .forEach(demand -> ids.add(ResultFile.idOf(demand.name())));
    Result result = ResultBuilder.build(plan, it -> ids.contains(ResultFile.idOf(it.name())));
    return of(result, folder, name).identified();
  }

  private SiriusExport identified() {
    ResultFile.identify(result);
    return this;
  }

  /** The files of a result that has been loaded from them. */
  public static SiriusExport of(Result loaded, Path folder, String name) {
    return new SiriusExport(loaded, folder, name);
  }

  /** Files that were written before. */
  public static SiriusExport read(Path folder, String name) throws IOException {
    return new SiriusExport(ResultFile.read(folder.resolve(name + "." + RESULT)), folder, name);
  }

  /** Whether the files are there and hold this very result. */
  public boolean isWritten() throws IOException {
    return Files.isRegularFile(airdFile) && ResultFile.holds(resultFile, result);
  }

  /** The result model. */
  public Result result() {
    return result;
  }

  /** The demand of a name that has so many namesakes before it. */
  public Demand demand(String name, long namesakes) {
    String id = ResultFile.idOf(name);
    return (Demand) result.eResource().getEObject(namesakes == 0 ? id : id + "." + (namesakes + 1));
  }

  /**
   * Writes both files. The diagrams of an earlier run are drawn anew, with their nodes where the
   * user has dragged them; those of the network and of some {@code parts} are added if missing.
   */
  public void write(List<? extends EObject> parts) throws IOException {
    try {
      Files.createDirectories(airdFile.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw new IOException("Cannot create the folder " + airdFile.getParent() + ".", e);
    }
    AirdFile aird = openAird();
    aird.redraw(result);
    Stream.<EObject>concat(Stream.of(ResultQueries.overview(result)), parts.stream())
        .filter(target -> aird.diagramOf(target).isEmpty())
        .forEachOrdered(aird::add);
    ResultFile.write(result, resultFile);
    aird.save();
  }

  /** The id of the written diagram of the result itself or of one of its parts, if it has one. */
  public Optional<String> diagramOf(EObject target) throws IOException {
    return openAird().diagramOf(target);
  }

  /** Adds a missing diagram to the written ones, which stay as they are. */
  public void addDiagram(EObject target) throws IOException {
    AirdFile aird = openAird();
    aird.add(target);
    aird.save();
  }

  /**
   * Where the diagram of a result or of a part has what must be seen first, unless it is dragged:
   * the bottleneck, or a demand's routes.
   */
  public static Bounds focus(EObject target) {
    Result whole = ResultQueries.of(target);
    Stream<Point> points;
    if (target instanceof Area area) {
      points =
          area.getPlaces().stream()
              .filter(ResultQueries::limits)
              .map(place -> DiagramContents.home(place.getX(), place.getY()));
    } else if (target instanceof Demand demand && !whole.getAreas().isEmpty()) {
      points = DiagramContents.homes(demand).values().stream();
    } else {
      Collection<Node> nodes =
          target instanceof Demand demand
              ? ResultQueries.visited(demand)
              : ResultQueries.bottleneckEnds(whole);
      points = nodes.stream().map(node -> DiagramContents.home(node.getX(), node.getY()));
    }
    return Bounds.of(points.toList());
  }

  private AirdFile openAird() throws IOException {
    return AirdFile.open(airdFile, resultFile.getFileName().toString());
  }
}
