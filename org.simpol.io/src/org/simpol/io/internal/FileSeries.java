package org.simpol.io.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.simpol.model.Spelling;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.model.files.TextFiles;

/**
 * The files that some names, folders and patterns stand for.
 *
 * @param byFolder whether files have the same name, so that their folders must tell them apart
 * @param notes what was left out
 */
record FileSeries(List<Path> files, boolean byFolder, List<Message> notes) {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** What else lies in a folder of traffic: hidden and locked files, the network, documents. */
  private static final Pattern NO_TRAFFIC =
      Pattern.compile(
          "(?is)[.~].*|.*~|(readme|licen[sc]e|thumbs|desktop)(\\..*)?|.*-(net|scenario)\\.json"
              + "|.*\\.(netplan|netresult|aird|graph|gml|graphml|brite|md|pdf|html?|png|jpg|svg|py|sh|log|bak|zip|gz|tgz)");

  static FileSeries of(List<Path> sources) throws BadInputException {
    Map<Path, Path> files = new LinkedHashMap<>();
    List<Message> notes = new ArrayList<>();
    for (Path source : sources) {
      List<Path> found =
          Files.isDirectory(source)
              ? inFolder(source, notes)
              : isPattern(source) ? matching(source) : List.of(source);
      if (found.isEmpty()) {
        throw new BadInputException(
            source,
            0,
            Files.isDirectory(source)
                ? "This folder has no file of traffic."
                : "No file matches this pattern.");
      }
      for (Path file : found) {
        if (files.putIfAbsent(file.toAbsolutePath().normalize(), file) != null) {
          notes.add(Message.warning(file, 0, "This file is named twice, and read once."));
        }
      }
    }
    long stems = files.values().stream().map(TextFiles::stem).distinct().count();
    return new FileSeries(List.copyOf(files.values()), stems < files.size(), notes);
  }

  /** What a file's matrix is called. */
  String label(int index) {
    Path file = files.get(index);
    Path folder = file.toAbsolutePath().normalize().getParent();
    return (byFolder && folder != null ? folder.getFileName() + "/" : "") + TextFiles.stem(file);
  }

  private static boolean isPattern(Path source) {
    return !Files.exists(source) && source.toString().matches("(?s).*[*?\\[{].*");
  }

  private static List<Path> inFolder(Path folder, List<Message> notes) throws BadInputException {
    List<Path> all = list(folder);
    List<String> others =
        all.stream()
            .filter(file -> !isTraffic(file))
            .map(FileSeries::name)
            .filter(name -> !name.startsWith("."))
            .toList();
    if (!others.isEmpty()) {
      notes.add(Message.note(folder, 0, "Not read as traffic: " + Spelling.listed(others) + "."));
    }
    return all.stream().filter(FileSeries::isTraffic).toList();
  }

  private static boolean isTraffic(Path file) {
    return !Files.isDirectory(file) && !NO_TRAFFIC.matcher(name(file)).matches();
  }

  /** Follows a pattern part by part, so that it lists no folder that cannot match. */
  private static List<Path> matching(Path pattern) throws BadInputException {
    Path root = pattern.getRoot();
    List<Path> found = List.of(root != null ? root : Path.of(""));
    for (Path part : pattern) {
      List<Path> next = new ArrayList<>();
      for (Path folder : found) {
        if (Files.exists(folder.resolve(part))) {
          next.add(folder.resolve(part));
        } else if (Files.isDirectory(folder)) {
          PathMatcher matcher = matcher(pattern, part);
          list(folder).stream()
              .filter(file -> !name(file).matches("[.~].*") && matcher.matches(file.getFileName()))
              .forEach(next::add);
        }
      }
      found = next;
    }
    return found.stream().filter(Files::isRegularFile).toList();
  }

  private static PathMatcher matcher(Path pattern, Path part) throws BadInputException {
    try {
      return pattern.getFileSystem().getPathMatcher("glob:" + part);
    } catch (PatternSyntaxException e) {
      throw new BadInputException(
          pattern, 0, "There is no such file, and this is no valid pattern.");
    }
  }

  /** In the order that people expect: tm2 before tm10. */
  private static List<Path> list(Path folder) throws BadInputException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(
              file ->
                  Map.entry(
                      DIGITS
                              .matcher(name(file))
                              .replaceAll(
                                  number ->
                                      "0".repeat(Math.max(0, 20 - number.group().length())) + "$0")
                          + name(file),
                      file))
          .sorted(Comparator.comparing(Map.Entry::getKey))
          .map(Map.Entry::getValue)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(folder, 0, "The folder cannot be read.");
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
