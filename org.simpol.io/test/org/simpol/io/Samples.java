package org.simpol.io;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.simpol.io.tables.TableOptions;
import org.simpol.model.LinkSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.Units;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;

/** The sample files, one small made-up harbour in each format, and networks as lines to compare. */
final class Samples {
  static final List<String> NETWORKS =
      List.of("graph", "txt", "xml", "gml", "graphml", "brite", "json", "pyntm");

  private Samples() {}

  static String text(String extension) {
    try (InputStream in = Samples.class.getResourceAsStream("samples/harbour." + extension)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file with no telling extension, and REPETITA's demands beside it. */
  static Path save(Path folder, String text) throws IOException {
    Files.writeString(folder.resolve("harbour.demands"), text("demands"));
    return Files.writeString(folder.resolve("harbour.dat"), text);
  }

  static ValidNetwork read(Path folder, String text) throws IOException, BadInputException {
    return Importer.read(save(folder, text), ImportOptions.DEFAULTS);
  }

  /** Options that name only columns of links, and units. */
  static ImportOptions stating(String linkColumns, String rateUnit, String delayUnit) {
    return new ImportOptions(
        null,
        List.of(),
        null,
        null,
        null,
        rateUnit,
        delayUnit,
        Map.of(),
        TableOptions.parseColumns(linkColumns, TableOptions.LINK_ROLES),
        false);
  }

  /** All messages, a line each. */
  static String said(ValidNetwork network) {
    return String.join("\n", network.messages().stream().map(Message::text).toList());
  }

  /** The first error in a text, as "line: cause". */
  static String error(Path folder, String text) {
    Message error =
        catchThrowableOfType(BadInputException.class, () -> read(folder, text)).messages().stream()
            .filter(Message::isError)
            .findFirst()
            .orElseThrow();
    return error.line() + ": " + error.text();
  }

  static List<String> nodes(ValidNetwork network) {
    return network.topology().nodes().stream()
        .map(
            node ->
                node.hasPosition()
                    ? "%s at %s %s".formatted(node.name(), node.x(), node.y())
                    : node.name())
        .toList();
  }

  static List<String> links(ValidNetwork network) {
    return IntStream.range(0, network.topology().links().size())
        .mapToObj(i -> network.topology().linkName(i) + describe(network.topology().links().get(i)))
        .toList();
  }

  private static String describe(LinkSpec link) {
    return ": %s %s %s %s"
            .formatted(
                link.from(),
                link.to(),
                link.kind().name().toLowerCase(Locale.ROOT),
                Units.plain(link.capacity()))
        + (link.delay().isPresent() ? " delay " + Units.plain(link.delay().getAsDouble()) : "")
        + (link.metric() == 1 ? "" : " metric " + Units.plain(link.metric()));
  }

  static List<String> demands(ValidNetwork network) {
    return network.demands().stream()
        .map(
            demand ->
                (demand.name() == null ? "" : demand.name() + ": ")
                    + "%s %s %s".formatted(demand.from(), demand.to(), Units.plain(demand.size()))
                    + (demand.rules().maxHops() == RouteRules.ANY_HOPS
                        ? ""
                        : " hops " + demand.rules().maxHops()))
        .toList();
  }

  static List<List<String>> all(ValidNetwork network) {
    return List.of(List.of(network.name()), nodes(network), links(network), demands(network));
  }

  static List<String> notes(ValidNetwork network) {
    return network.notes();
  }
}
