package org.simpol.report.sirius;

import static java.util.Comparator.comparingDouble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.result.Demand;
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

  private final Result result;
  private final Path resultFile;
  private final Path airdFile;

  private SiriusExport(Result result, Path folder, String name) {
    this.result = result;
    this.resultFile = folder.resolve(name + "." + RESULT);
    this.airdFile = folder.resolve(name + "." + DIAGRAMS);
  }

  /**
   * Writes the result with the diagrams of the network and of the first few demands: split ones
   * before others, large ones before small.
   *
   * @return the two files
   */
  public static List<Path> write(Plan plan, Path folder, String name) throws IOException {
    SiriusExport export = of(plan, folder, name);
    export.write(
        export.result.getDemands().stream()
            .sorted(
                comparingDouble((Demand demand) -> demand.getPaths().size() > 1 ? 0 : 1)
                    .thenComparingDouble(demand -> -demand.getSize()))
            .limit(DEMANDS_DRAWN_AHEAD)
            .toList());
    return List.of(export.resultFile, export.airdFile);
  }

  /** The files for a plan. Nothing is written yet. */
  public static SiriusExport of(Plan plan, Path folder, String name) {
    Result result = ResultBuilder.build(plan);
    ResultFile.identify(result);
    return new SiriusExport(result, folder, name);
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

  /**
   * Writes both files. The diagrams of an earlier run are drawn anew, with their nodes where the
   * user has dragged them; those of the network and of {@code demands} are added if missing.
   */
  public void write(List<Demand> demands) throws IOException {
    try {
      Files.createDirectories(airdFile.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw new IOException("Cannot create the folder " + airdFile.getParent() + ".", e);
    }
    AirdFile aird = openAird();
    aird.redraw(result);
    Stream.<EObject>concat(Stream.of(result), demands.stream())
        .filter(target -> aird.diagramOf(target).isEmpty())
        .forEachOrdered(aird::add);
    ResultFile.write(result, resultFile);
    aird.save();
  }

  /** The id of the written diagram of the result itself or of one of its demands, if it has one. */
  public Optional<String> diagramOf(EObject target) throws IOException {
    return openAird().diagramOf(target);
  }

  /** Adds a missing diagram to the written ones, which stay as they are. */
  public void addDiagram(EObject target) throws IOException {
    AirdFile aird = openAird();
    aird.add(target);
    aird.save();
  }

  private AirdFile openAird() throws IOException {
    return AirdFile.open(airdFile, resultFile.getFileName().toString());
  }
}
