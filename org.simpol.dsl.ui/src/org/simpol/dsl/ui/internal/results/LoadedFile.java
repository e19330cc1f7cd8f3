package org.simpol.dsl.ui.internal.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;

/**
 * A file as a run read it.
 *
 * @param unsaved the editor's text, if that was read in place of the file
 * @param stamps when the file and its tables had last been written
 */
public record LoadedFile(
    Path path,
    Optional<String> unsaved,
    ValidNetwork network,
    Problem problem,
    Statements statements,
    Map<Path, Long> stamps,
    double seconds) {

  /** Reads a file of any format, with the unsaved changes of a .netplan. Not for the UI thread. */
  public static LoadedFile of(Source source) throws BadInputException {
    long start = System.nanoTime();
    Path path = source.path();
    Map<Path, Long> stamps = new HashMap<>(Map.of(path, stamp(path)));
    Optional<String> unsaved =
        buffer(path)
            .filter(buffer -> source.isNetplan() && buffer.isDirty())
            .map(buffer -> buffer.getDocument().get());
    ValidNetwork network =
        unsaved.isPresent()
            ? NetplanReader.read(path, unsaved.get().replace("\r\n", "\n"))
            : NetworkFiles.read(path);
    network
        .files()
        .forEach(file -> stamps.putIfAbsent(file.toAbsolutePath().normalize(), stamp(file)));
    Problem problem = ProblemCompiler.compile(network);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new LoadedFile(
        path, unsaved, network, problem, new Statements(network, problem), stamps, seconds);
  }

  /** Whether one of the files differs by now, on disk or in an editor. */
  public boolean isOutdated() {
    return stamps.keySet().stream().anyMatch(this::differs);
  }

  /** Whether the network's own file does, so that its statements may have moved. */
  boolean isEdited() {
    return differs(path);
  }

  private boolean differs(Path file) {
    if (file.equals(path) && unsaved.isPresent()) {
      return !unsaved.equals(buffer(file).map(buffer -> buffer.getDocument().get()));
    }
    return !Objects.equals(stamps.get(file), stamp(file))
        || buffer(file).filter(ITextFileBuffer::isDirty).isPresent();
  }

  private static Optional<ITextFileBuffer> buffer(Path path) {
    IPath location = Source.of(path).file().map(IFile::getFullPath).orElse(IPath.fromPath(path));
    return Optional.ofNullable(
        FileBuffers.getTextFileBufferManager().getTextFileBuffer(location, LocationKind.NORMALIZE));
  }

  private static long stamp(Path file) {
    return file.toFile().lastModified();
  }
}
