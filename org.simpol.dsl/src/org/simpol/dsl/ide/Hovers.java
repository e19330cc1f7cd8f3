package org.simpol.dsl.ide;

import static org.simpol.dsl.model.Spelling.count;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.simpol.dsl.ide.Symbols.Symbol;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Edge;
import org.simpol.dsl.model.LinkKind;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.model.Units;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.Word;
import org.simpol.dsl.tables.TrafficReader;

/** Explains one word: the links and traffic of a node, a link, a tag, a table, or a keyword. */
final class Hovers {
  private static final int MOST_LINKS = 10;

  private final Path file;
  private final Supplier<Analysis> analysis;
  private final Statement statement;
  private final Word word;

  Hovers(Path file, Supplier<Analysis> analysis, Statement statement, Word word) {
    this.file = file;
    this.analysis = analysis;
    this.statement = statement;
    this.word = word;
  }

  Optional<Hover> ofName(Symbol symbol) {
    return switch (symbol.thing()) {
      case "node" -> ofNode(symbol.name());
      case "link" -> ofLink(edge -> symbol.name().equals(edge.statement().getName()));
      case "tag" ->
          hover(
              "Tag " + symbol.name(),
              list(
                  topology().tagged(symbol.name()).stream().map(topology().edges()::get).toList()));
      default -> Optional.empty();
    };
  }

  Optional<Hover> ofOther() {
    boolean linkItself = word.role() == Role.STATEMENT || word.is("--") || word.is("->");
    if (statement.keyword().equals("link") && linkItself) {
      return ofLink(edge -> Place.of(file, edge.statement()).offset() == statement.offset());
    } else if (word.role() == Role.FILE) {
      Optional<Path> table = TrafficReader.locate(file, word.name());
      return traffic(demand -> table.equals(Optional.of(demand.file())))
          .flatMap(total -> hover(word.name(), List.of(total)));
    }
    return word.isKeyword() ? ofKeyword() : Optional.empty();
  }

  private Optional<Hover> ofKeyword() {
    List<Word> words = statement.words();
    int at = words.indexOf(word);
    String before = at > 0 && words.get(at - 1).isKeyword() ? words.get(at - 1).text() : "";
    String after = at + 1 < words.size() ? words.get(at + 1).text() : "";
    return Stream.of(before + " " + word.text(), word.text() + " " + after, word.text())
        .flatMap(text -> Phrase.of(text).stream())
        .findFirst()
        .flatMap(phrase -> hover(phrase.words(), List.of(phrase.help())));
  }

  private Optional<Hover> ofNode(String name) {
    int node = topology().nodeNamed(name);
    if (node < 0) {
      return Optional.empty();
    }
    List<String> lines = new ArrayList<>();
    traffic(demand -> demand.from() == node).ifPresent(total -> lines.add("Sends " + total));
    traffic(demand -> demand.to() == node).ifPresent(total -> lines.add("Receives " + total));
    lines.addAll(
        list(
            topology().edges().stream()
                .filter(edge -> edge.from() == node || edge.to() == node)
                .toList()));
    return hover("Node " + name, lines);
  }

  private Optional<Hover> ofLink(Predicate<Edge> wanted) {
    return topology().edges().stream()
        .filter(wanted)
        .findFirst()
        .map(
            edge ->
                new Hover(
                    Span.of(word), "Link " + edge.name(), details(edge), Optional.of(edge.name())));
  }

  private List<String> details(Edge edge) {
    List<String> lines = new ArrayList<>(List.of(summary(edge)));
    if (edge.hasDelay() && Double.isFinite(edge.delay())) {
      lines.add("Delay " + Units.plain(edge.delay()) + " ms");
    }
    if (!edge.tags().isEmpty()) {
      lines.add("Tags " + String.join(", ", edge.tags()));
    }
    return lines;
  }

  private List<String> list(List<Edge> edges) {
    List<String> lines =
        new ArrayList<>(List.of(count(edges.size(), "link") + (edges.isEmpty() ? "" : ":")));
    edges.stream().limit(MOST_LINKS).forEach(edge -> lines.add(summary(edge)));
    if (edges.size() > MOST_LINKS) {
      lines.add("and " + count(edges.size() - MOST_LINKS, "other"));
    }
    return lines;
  }

  private String summary(Edge edge) {
    String ends =
        topology().nodeName(edge.from())
            + (edge.kind() == LinkKind.ONE_WAY ? " -> " : " -- ")
            + topology().nodeName(edge.to());
    String way =
        switch (edge.kind()) {
          case DUPLEX -> " each way";
          case SHARED -> " for both ways together";
          case ONE_WAY -> "";
        };
    return Double.isFinite(edge.capacity())
        ? ends + ", " + Units.rate(edge.capacity()) + way
        : ends;
  }

  /** "12 Gbps in 3 demands", if the traffic is known. */
  private Optional<String> traffic(Predicate<DemandRow> wanted) {
    return analysis
        .get()
        .demands()
        .map(
            demands -> {
              DoubleSummaryStatistics sizes =
                  demands.stream().filter(wanted).mapToDouble(DemandRow::size).summaryStatistics();
              double total =
                  BigDecimal.valueOf(sizes.getSum()).round(new MathContext(4)).doubleValue();
              return sizes.getCount() == 0
                  ? "no traffic"
                  : Units.rate(total) + " in " + count(sizes.getCount(), "demand");
            });
  }

  private Topology topology() {
    return analysis.get().topology();
  }

  private Optional<Hover> hover(String title, List<String> lines) {
    return Optional.of(new Hover(Span.of(word), title, lines, Optional.empty()));
  }
}
