package org.simpol.importers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.files.TextFiles;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.dsl.io.NetplanWriter;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.importers.internal.Completion;
import org.simpol.importers.internal.Format;

/**
 * Reads any file that SimPol can plan, known by its content: a {@code .netplan}, REPETITA, SNDlib,
 * GraphML, GML or BRITE. Assumptions come back as notes among the network's messages.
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
    Optional<Format> format = Format.of(content);
    return format.isPresent()
        ? complete(file, format.get(), content, options)
        : readNetplan(file, content, options);
  }

  /** Writes another tool's file as a {@code .netplan}, with its assumptions in the heading. */
  public static Imported convert(Path file, ImportOptions options, Path netplan)
      throws BadInputException, IOException {
    byte[] content = TextFiles.bytes(file);
    Format format =
        Format.of(content)
            .orElseThrow(
                () ->
                    new BadInputException(
                        file, 0, "This is not a REPETITA, SNDlib, GraphML, GML or BRITE file."));
    ValidNetwork network = complete(file, format, content, options);
    for (Path input : network.files()) {
      if (Files.exists(netplan) && Files.isSameFile(input, netplan)) {
        throw new IOException("Cannot write " + netplan + ": it is an input of this import.");
      }
    }
    List<String> heading = new ArrayList<>();
    heading.add("Imported from " + file.getFileName() + " (" + format.title() + ").");
    network.messages().stream()
        .filter(message -> message.severity() == Message.Severity.NOTE)
        .forEach(note -> heading.add(note.text()));
    return new Imported(network, NetplanWriter.write(network, netplan, heading));
  }

  /** The text of a {@code .netplan} in the standard layout. Other formats are refused. */
  public static String formatted(Path file) throws BadInputException {
    Optional<Format> format = Format.ofFile(file);
    if (format.isPresent()) {
      throw new BadInputException(
          file, 0, "This is " + format.get().title() + ". 'simpol import' makes a .netplan of it.");
    }
    return NetplanReader.format(file);
  }

  private static ValidNetwork complete(
      Path file, Format format, byte[] content, ImportOptions options) throws BadInputException {
    return new Completion(file, format, content)
        .complete(options.demands(), options.capacity(), options.links());
  }

  private static ValidNetwork readNetplan(Path file, byte[] content, ImportOptions options)
      throws BadInputException {
    if (file.toString().matches("(?is).*\\.(csv|tsv|xlsx)")) {
      throw new BadInputException(
          file, 0, "A table holds only traffic. Name the network, and this file with --demands.");
    }
    if (options.capacity() != null || options.links() != null) {
      throw new BadInputException(
          file,
          0,
          "A .netplan states its own links; --capacity and --links are for other formats.");
    }
    Path demands = options.demands();
    boolean isPipe = !Files.isRegularFile(file);
    if (demands == null) {
      return isPipe
          ? NetplanReader.read(file, TextFiles.decode(file, content))
          : NetplanReader.read(file);
    }
    if (isPipe) {
      throw new BadInputException(
          file, 0, "With --demands, a .netplan must be a file, not a pipe.");
    }
    if (Format.ofFile(demands).isPresent()) {
      throw new BadInputException(
          demands, 0, "The traffic of a .netplan comes from a table: CSV, TSV or xlsx.");
    }
    return NetplanReader.read(file, demands);
  }
}
