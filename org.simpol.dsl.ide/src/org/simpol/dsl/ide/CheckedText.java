package org.simpol.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.simpol.dsl.semantics.DefaultUnits;
import org.simpol.dsl.semantics.TableSource;
import org.simpol.dsl.semantics.Translator;
import org.simpol.dsl.syntax.ParsedText;
import org.simpol.io.ImportOptions;
import org.simpol.model.DemandSpec;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.NodeSpec;
import org.simpol.model.Topology;
import org.simpol.model.files.Message;
import org.simpol.model.files.Messages;

/**
 * What parsing and checking a text yields.
 *
 * @param topology as far as it could be read
 * @param demands absent if the text has syntax errors
 */
record CheckedText(
    Topology topology,
    DefaultUnits units,
    Optional<List<DemandSpec>> demands,
    List<String> matrices,
    List<TableSource> tables,
    List<Message> issues) {
  private static final int MOST_OF_A_KIND = 100;

  static CheckedText of(Path file, String text) {
    Messages issues = new Messages(MOST_OF_A_KIND);
    ParsedText parsed = ParsedText.of(file, text, issues);
    boolean broken = issues.hasErrors();
    NetworkBuilder network = new NetworkBuilder(file, broken ? new Messages() : issues);
    Translator translator = new Translator(parsed, network, TableCache.SHARED);
    if (!broken) {
      translator.finish(ImportOptions.DEFAULTS);
    }
    Optional<List<DemandSpec>> demands = broken ? Optional.empty() : Optional.of(network.check());
    return new CheckedText(
        network.topology(),
        translator.units(),
        demands,
        network.matrices(),
        translator.tables(),
        issues.list());
  }

  /** The names of some kind of thing that a table of nodes or links can give. */
  Stream<String> names(String thing) {
    return namesIn(topology, thing);
  }

  static Stream<String> namesIn(Topology topology, String thing) {
    return switch (thing) {
      case "node" -> topology.nodeNames().stream();
      case "link" -> topology.givenLinkNames().stream();
      case "tag" -> topology.tags().stream();
      case "site" -> topology.nodes().stream().map(NodeSpec::site).filter(Objects::nonNull);
      default -> Stream.empty();
    };
  }
}
