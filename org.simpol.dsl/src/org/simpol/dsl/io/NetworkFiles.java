package org.simpol.dsl.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.simpol.io.ImportOptions;
import org.simpol.io.Importer;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.TextFiles;

/**
 * Reads any file that SimPol can plan: a {@code .netplan}, or one of {@link Importer#FORMATS}.
 * Assumptions come back as notes among the network's messages.
 */
public final class NetworkFiles {
  /** A converted network, and the files that hold it: a {@code .netplan}, and perhaps a CSV. */
  public record Imported(ValidNetwork network, List<Path> files) {}

  private NetworkFiles() {}

  public static ValidNetwork read(Path file) throws BadInputException {
    return read(file, ImportOptions.DEFAULTS);
  }

  public static ValidNetwork read(Path file, ImportOptions options) throws BadInputException {
    byte[] content = TextFiles.bytes(file);
    return Importer.formatOf(file, content, options).isPresent()
        ? Importer.read(file, content, options)
        : readNetplan(file, content, options);
  }

  /** Writes another tool's file as a {@code .netplan}, with its assumptions in the heading. */
  public static Imported convert(Path file, ImportOptions options, Path netplan)
      throws BadInputException, IOException {
    return convert(file, options, netplan, UnaryOperator.identity());
  }

  /** The same, with each assumption reworded for a user who has no command line. */
  public static Imported convert(
      Path file, ImportOptions options, Path netplan, UnaryOperator<String> wording)
      throws BadInputException, IOException {
    byte[] content = TextFiles.bytes(file);
    ValidNetwork network = Importer.read(file, content, options);
    for (Path input : network.files()) {
      if (Files.exists(netplan) && Files.isSameFile(input, netplan)) {
        throw new IOException("Cannot write " + netplan + ": it is an input of this import.");
      }
    }
    List<String> heading = new ArrayList<>();
    heading.add(
        "Imported from "
            + file.getFileName()
            + " ("
            + Importer.formatOf(file, content, options).orElseThrow()
            + ").");
    network.assumptions().stream().map(wording).forEach(heading::add);
    return write(network, netplan, heading);
  }

  /** Writes a network as a {@code .netplan}, with a large matrix in a CSV beside it. */
  public static Imported write(ValidNetwork network, Path netplan, List<String> heading)
      throws IOException {
    return new Imported(network, NetplanWriter.write(network, netplan, heading));
  }

  /** The text of a {@code .netplan} in the standard layout. Other formats are refused. */
  public static String formatted(Path file) throws BadInputException {
    Optional<String> format = Importer.formatOf(file);
    if (format.isPresent()) {
      throw new BadInputException(
          file, 0, "This is " + format.get() + ". 'simpol import' makes a .netplan of it.");
    }
    return NetplanReader.format(file);
  }

  private static ValidNetwork readNetplan(Path file, byte[] content, ImportOptions options)
      throws BadInputException {
    if (options.capacity() != null || options.links() != null || !options.linkColumns().isEmpty()) {
      throw new BadInputException(
          file,
          0,
          "A .netplan states its own links; --capacity, --links and --link-columns are for other formats.");
    }
    boolean describesTable =
        options.rateUnit() != null || options.delayUnit() != null || !options.columns().isEmpty();
    if (describesTable && !options.replacesTraffic()) {
      throw new BadInputException(
          file,
          0,
          "A .netplan states its own units and columns. Beside one, --rate-unit, --delay-unit and --columns are for the files of --demands and --matrices.");
    }
    return NetplanReader.read(file, content, options);
  }
}
