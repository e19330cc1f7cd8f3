package org.simpol.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.io.ImportOptions;
import org.simpol.io.Importer;
import org.simpol.model.Duplexity;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.Planner;
import picocli.CommandLine.Option;

/** The flags that say how to read a network, for every command that reads one. */
final class ImportFlags {
  static final String FILE = "A .netplan, " + Importer.FORMATS + ".";

  @Option(
      names = "--demands",
      paramLabel = "FILE",
      order = 30,
      description =
          "Take the traffic from this file instead: a CSV, TSV or xlsx table, or the demands of REPETITA, SNDlib or node-link JSON.")
  private @Nullable Path demands;

  @Option(
      names = "--matrices",
      paramLabel = "FILE",
      order = 31,
      parameterConsumer = FileList.class,
      description =
          "Take many traffic matrices from a table, a folder or a pattern. Repeat it for several files.")
  private List<Path> matrices = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      order = 32,
      converter = Headings.OfTraffic.class,
      description =
          "Name the traffic's columns, as in 'from=A side,size=p95'. Roles: from, to, size, time, name, unit.")
  private Headings columns = Headings.NONE;

  @Option(
      names = "--link-columns",
      paramLabel = "LIST",
      order = 33,
      converter = Headings.OfLinks.class,
      description =
          "The same for a table of links or a graph's keys. Roles: from, to, capacity, metric, delay, name, tags, risk.")
  private Headings linkColumns = Headings.NONE;

  @Option(
      names = "--node-table",
      paramLabel = "FILE",
      order = 34,
      description = "A table of the nodes' sites, positions, addresses, SIDs and locators.")
  private @Nullable Path nodes;

  @Option(
      names = "--rate-unit",
      paramLabel = "UNIT",
      order = 35,
      converter = Converters.RateUnit.class,
      description = "The unit of rates that have none, such as kbps.")
  private @Nullable String rateUnit;

  @Option(
      names = "--delay-unit",
      paramLabel = "UNIT",
      order = 36,
      converter = Converters.DelayUnit.class,
      description = "The unit of delays that have none: us, ms or s.")
  private @Nullable String delayUnit;

  @Option(
      names = "--capacity",
      paramLabel = "RATE",
      order = 37,
      converter = Converters.Rate.class,
      description = "The capacity of imported links that have none, such as 10G.")
  private @Nullable Double capacity;

  @Option(
      names = "--links",
      paramLabel = "KIND",
      order = 38,
      description = "Read imported links as duplex, shared or oneway.")
  private @Nullable Duplexity links;

  ImportOptions options() {
    return new ImportOptions(
        demands,
        List.copyOf(matrices),
        nodes,
        capacity,
        links,
        rateUnit,
        delayUnit,
        columns.byRole(),
        linkColumns.byRole(),
        false);
  }

  /** Reads a network and prints its warnings and notes. */
  ValidNetwork read(Path file, Console console) throws BadInputException {
    return read(file, options(), console);
  }

  private static ValidNetwork read(Path file, ImportOptions options, Console console)
      throws BadInputException {
    console.doing("Reading " + file.getFileName());
    ValidNetwork network = NetworkFiles.read(file, options);
    console.messages(network.messages());
    return network;
  }

  /** Reads a network while the solver loads on another core. */
  ValidNetwork readToPlan(Path file, Console console) throws BadInputException {
    return readToPlan(file, options(), console);
  }

  static ValidNetwork readToPlan(Path file, ImportOptions options, Console console)
      throws BadInputException {
    CompletableFuture<Void> loading = loadSolver();
    try {
      return read(file, options, console);
    } finally {
      // The process must not exit in the middle of loading a native library.
      loading.join();
    }
  }

  /** Loads the native libraries on another thread. If that fails, planning says so later. */
  static CompletableFuture<Void> loadSolver() {
    return CompletableFuture.runAsync(Planner::warmUp).exceptionally(failure -> null);
  }
}
