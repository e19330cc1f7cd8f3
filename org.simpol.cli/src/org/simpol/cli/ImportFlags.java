package org.simpol.cli;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.dsl.model.LinkKind;
import org.simpol.importers.ImportOptions;
import org.simpol.importers.NetworkFiles;
import org.simpol.solver.Planner;
import picocli.CommandLine.Option;

/** The flags that say how to read a network, for every command that reads one. */
final class ImportFlags {
  static final String FILE = "A .netplan, or a REPETITA, SNDlib, GraphML, GML or BRITE file.";

  @Option(
      names = "--demands",
      paramLabel = "FILE",
      order = 30,
      description =
          "Take the traffic from this file instead: a CSV, TSV or xlsx table, or the demands of"
              + " REPETITA or SNDlib.")
  private @Nullable Path demands;

  @Option(
      names = "--capacity",
      paramLabel = "RATE",
      order = 31,
      converter = Converters.Rate.class,
      description = "The capacity of imported links that have none, such as 10G.")
  private @Nullable Double capacity;

  @Option(
      names = "--links",
      paramLabel = "KIND",
      order = 32,
      description = "Read imported links as duplex, shared or oneway.")
  private @Nullable LinkKind links;

  ImportOptions options() {
    return new ImportOptions(demands, capacity, links);
  }

  /** Reads a network and prints its warnings and notes. */
  ValidNetwork read(Path file, Console console) throws BadInputException {
    console.doing("Reading " + file.getFileName());
    ValidNetwork network = NetworkFiles.read(file, options());
    console.messages(network.messages());
    return network;
  }

  /** Reads a network while the solver loads on another core. */
  ValidNetwork readToPlan(Path file, Console console) throws BadInputException {
    // Planning meets and reports a failure to load by itself.
    CompletableFuture<Void> loading =
        CompletableFuture.runAsync(Planner::warmUp).exceptionally(failure -> null);
    try {
      return read(file, console);
    } finally {
      // The process must not exit in the middle of loading a native library.
      loading.join();
    }
  }
}
