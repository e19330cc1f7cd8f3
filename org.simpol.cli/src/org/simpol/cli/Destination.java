package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.report.output.Targets;

/** A file or folder that a flag names for a result. */
record Destination(String flag, Path path, boolean isFolder) {
  /** None if the flag was not given. */
  static List<Destination> file(String flag, @Nullable Path path) {
    return path == null ? List.of() : List.of(new Destination(flag, path, false));
  }

  /** None if the flag was not given. */
  static List<Destination> folder(String flag, @Nullable Path path) {
    return path == null ? List.of() : List.of(new Destination(flag, path, true));
  }

  boolean isAt(Path other) {
    return path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  void check(List<Path> inputs) throws IOException {
    if (isFolder) {
      Targets.checkFolder(path);
    } else {
      Targets.checkFile(path, inputs);
    }
  }

  /** Results can share a folder, but one would replace the other in a file. */
  void checkApartFrom(Destination other) throws IOException {
    if (isAt(other.path) && !(isFolder && other.isFolder)) {
      throw new IOException("%s and %s cannot both go to %s.".formatted(flag, other.flag, path));
    }
  }
}
