package org.simpol.dsl.ui.internal.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.importers.NetworkFiles;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;

/**
 * A file as a run read it.
 *
 * @param stamps when the file and its demand tables had last been written
 */
public record Reading(Problem problem, Places places, Map<Path, Long> stamps, double seconds) {

  /** Reads a file of any format that SimPol knows. Not for the UI thread. */
  public static Reading of(Source source) throws BadInputException {
    long start = System.nanoTime();
    Map<Path, Long> stamps = new HashMap<>(Map.of(source.path(), stamp(source.path())));
    ValidNetwork network = NetworkFiles.read(source.path());
    network
        .files()
        .forEach(file -> stamps.putIfAbsent(file.toAbsolutePath().normalize(), stamp(file)));
    Problem problem = ProblemCompiler.compile(network);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Reading(problem, new Places(network, problem), stamps, seconds);
  }

  /** Whether one of the files has been written since, or has unsaved changes in an editor. */
  boolean isOutdated() {
    return stamps.entrySet().stream()
        .anyMatch(read -> stamp(read.getKey()) != read.getValue() || isBeingChanged(read.getKey()));
  }

  private static boolean isBeingChanged(Path path) {
    IPath location = Source.of(path).file().map(IFile::getFullPath).orElse(IPath.fromPath(path));
    IFileBuffer buffer =
        FileBuffers.getTextFileBufferManager().getFileBuffer(location, LocationKind.NORMALIZE);
    return buffer != null && buffer.isDirty();
  }

  private static long stamp(Path file) {
    return file.toFile().lastModified();
  }
}
