package org.simpol.io.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.simpol.model.files.AtomicFiles;

/**
 * The files of an export, and what to tell the operator about them.
 *
 * @param files the text of each, by its path within the folder
 * @param entries the policies that the files touch
 * @param loading how to put the files into effect
 * @param steering how traffic gets into the policies
 */
public record Configuration(
    Map<String, String> files,
    List<Entry> entries,
    String loading,
    String steering,
    List<String> assumptions,
    List<String> warnings) {

  /** Stands near the top of every file, and marks it as one that a later export may replace. */
  static final String MARK = "Written by SimPol";

  static final String UNDO = "undo/";
  static final String FIRST = "first/";

  /** What happens to a policy. */
  public enum Action {
    ADD,
    ALTER,
    REMOVE
  }

  /**
   * A policy in a file.
   *
   * @param steering what its traffic must be given, such as a colour
   */
  public record Entry(Action action, SrPolicy policy, String file, String steering) {}

  /**
   * Writes the files into a folder, which is made if need be. It replaces only files of an earlier
   * export, and writes nothing if another is in the way.
   *
   * @return the files of earlier exports that are still there, by their paths within the folder
   */
  public List<String> save(Path folder) throws IOException {
    for (String name : files.keySet()) {
      Path file = folder.resolve(name);
      if (Files.exists(file) && !isExported(file)) {
        throw new IOException(file + " is not from an export, so it stays. Name another folder.");
      }
    }
    createFolder(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      createFolder(folder.resolve(file.getKey()).resolveSibling(""));
      AtomicFiles.write(folder.resolve(file.getKey()), file.getValue());
    }
    return exportedTo(folder).stream().filter(name -> !files.containsKey(name)).toList();
  }

  /** The files that any export has written to a folder, by their paths within it. */
  public static List<String> exportedTo(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    for (String part : List.of("", FIRST, UNDO)) {
      for (Path file : list(folder.resolve(part))) {
        if (isExported(file)) {
          names.add(part + file.getFileName());
        }
      }
    }
    return names;
  }

  private static void createFolder(Path folder) throws IOException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileSystemException e) {
      String why = Files.exists(folder) ? "a file has that name" : "its place cannot be written to";
      throw new IOException("Cannot make the folder " + folder + ": " + why + ".", e);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static boolean isExported(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1).contains(MARK);
    }
  }
}
