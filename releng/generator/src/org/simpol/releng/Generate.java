package org.simpol.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher;

/** Runs every workflow of this module, unless the generated code is already up to date. */
public final class Generate {
  private static final List<String> BUNDLES = List.of("org.simpol.dsl", "org.simpol.report");
  private static final String SOURCES = ".*\\.(xtext|ecore|genmodel|mwe2)";

  private Generate() {}

  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]);
    Path module = root.resolve("releng/generator");
    List<Path> workflows = sourcesIn(module);
    List<Path> sources = new ArrayList<>(workflows);
    sources.add(module.resolve("pom.xml"));
    List<Path> stamps = new ArrayList<>();
    for (String bundle : BUNDLES) {
      sources.addAll(sourcesIn(root.resolve(bundle)));
      stamps.add(root.resolve(bundle).resolve("src-gen/.generated"));
    }
    String state = stateOf(sources);
    if (allHold(stamps, state)) {
      return;
    }
    for (Path stamp : stamps) {
      empty(stamp.getParent());
    }
    for (Path workflow : workflows) {
      new Mwe2Launcher().run(new String[] {workflow.toUri().toString(), "-p", "root=" + root});
    }
    for (Path stamp : stamps) {
      Files.writeString(stamp, state);
    }
  }

  private static List<Path> sourcesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().matches(SOURCES))
          .filter(file -> !file.startsWith(folder.resolve("src-gen")))
          .filter(file -> !file.startsWith(folder.resolve("target")))
          .sorted()
          .toList();
    }
  }

  private static String stateOf(List<Path> sources) throws IOException {
    StringBuilder state = new StringBuilder();
    for (Path source : sources) {
      state.append(Files.readString(source).hashCode()).append('\n');
    }
    return state.toString();
  }

  private static boolean allHold(List<Path> stamps, String state) throws IOException {
    for (Path stamp : stamps) {
      if (!Files.exists(stamp) || !Files.readString(stamp).equals(state)) {
        return false;
      }
    }
    return true;
  }

  private static void empty(Path folder) throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
