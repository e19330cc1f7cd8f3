package org.simpol.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.simpol.model.files.TextFiles;

/** Finds the files that REPETITA and ROADEF keep beside a network's own. */
final class Companions {
  private static final String DEMANDS_SUFFIX = ".demands";

  private Companions() {}

  /** X-tm.json beside X-net.json; X.demands beside X.graph, or else the first X.0000.demands. */
  static Optional<Path> traffic(Path file, InputFormat format) {
    String stem = TextFiles.stem(file);
    Path namesake = file.resolveSibling(stem + DEMANDS_SUFFIX);
    if (format != InputFormat.REPETITA) {
      return roadefFile(file, format, "tm");
    } else if (Files.exists(namesake)) {
      return Optional.of(namesake);
    }
    try (Stream<Path> siblings = Files.list(file.resolveSibling("."))) {
      return siblings
          .map(sibling -> sibling.getFileName().toString())
          .filter(name -> name.startsWith(stem + "."))
          .filter(name -> name.substring(stem.length()).matches("\\.\\d+\\.demands"))
          .sorted()
          .findFirst()
          .map(file::resolveSibling);
    } catch (IOException unlistable) {
      return Optional.empty();
    }
  }

  static Optional<Path> scenario(Path file, InputFormat format) {
    return roadefFile(file, format, "scenario");
  }

  private static Optional<Path> roadefFile(Path file, InputFormat format, String part) {
    String name = String.valueOf(file.getFileName());
    return Optional.of(file.resolveSibling(name.replaceFirst("-net\\.json$", "-" + part + ".json")))
        .filter(
            found ->
                format == InputFormat.JSON && name.endsWith("-net.json") && Files.exists(found));
  }
}
