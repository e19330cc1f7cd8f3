package org.simpol.importers;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.io.ValidNetwork;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.Units;

/** The sample files, one small made-up harbour in each format, and networks as lines to compare. */
final class Samples {
  static final List<String> NETWORKS = List.of("graph", "txt", "xml", "gml", "graphml", "brite");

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
    return NetworkFiles.read(save(folder, text));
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
                node.getPosition() == null
                    ? node.getName()
                    : "%s at %s %s"
                        .formatted(
                            node.getName(), node.getPosition().getX(), node.getPosition().getY()))
        .toList();
  }

  static List<String> links(ValidNetwork network) {
    return network.topology().edges().stream()
        .map(
            link ->
                "%s: %s %s %s %s"
                        .formatted(
                            link.name(),
                            link.from(),
                            link.to(),
                            link.kind().name().toLowerCase(Locale.ROOT),
                            Units.plain(link.capacity()))
                    + (link.hasDelay() ? " delay " + Units.plain(link.delay()) : "")
                    + (link.metric() == 1 ? "" : " metric " + Units.plain(link.metric())))
        .toList();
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
    return network.messages().stream()
        .filter(message -> message.severity() == Message.Severity.NOTE)
        .map(Message::text)
        .toList();
  }
}
