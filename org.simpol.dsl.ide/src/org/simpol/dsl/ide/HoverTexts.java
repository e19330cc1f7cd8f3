package org.simpol.dsl.ide;

import static org.simpol.model.Spelling.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.simpol.dsl.ide.Symbols.Symbol;
import org.simpol.dsl.io.NetplanWriter;
import org.simpol.dsl.semantics.TableSource;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.Word;
import org.simpol.model.DemandSpec;
import org.simpol.model.LinkSpec;
import org.simpol.model.NodeSpec;
import org.simpol.model.Rounding;
import org.simpol.model.Topology;

/** Explains one word: the links and traffic of a node, a link, a tag, a table, or a keyword. */
final class HoverTexts {
  private static final int MOST_LINKS = 10;

  private final Path file;
  private final Supplier<CheckedText> checked;
  private final Statement statement;
  private final Word word;

  HoverTexts(Path file, Supplier<CheckedText> checked, Statement statement, Word word) {
    this.file = file;
    this.checked = checked;
    this.statement = statement;
    this.word = word;
  }

  Optional<Hover> ofName(Symbol symbol) {
    return switch (symbol.thing()) {
      case "node" -> ofNode(symbol.name());
      case "link" -> ofLink(spec -> symbol.name().equals(spec.name()));
      case "tag" ->
          hover(
              "Tag " + symbol.name(),
              list(
                  topology().tagged(symbol.name()).stream().map(topology().links()::get).toList()));
      case "site" -> ofSite(symbol.name());
      default -> Optional.empty();
    };
  }

  Optional<Hover> ofOther() {
    boolean linkItself = word.role() == Role.STATEMENT || word.is("--") || word.is("->");
    if (statement.keyword().equals("link") && linkItself) {
      return ofLink(spec -> spec.place().isExact() && spec.place().offset() == statement.offset());
    } else if (word.role() == Role.FILE && !statement.keyword().equals("policy")) {
      return TableSource.locate(file, word.name()).flatMap(this::ofTable);
    }
    return word.isKeyword() ? ofKeyword() : Optional.empty();
  }

  private Optional<Hover> ofTable(Path table) {
    int matrices = checked.get().matrices().size();
    Optional<String> content =
        switch (TableSource.Kind.of(statement.keyword())) {
          case DEMANDS -> traffic(demand -> demand.place().file().equals(table));
          case MATRICES ->
              traffic(demand -> demand.sizes() != null)
                  .map(
                      peaks ->
                          count(matrices)
                              + (matrices == 1 ? " matrix" : " matrices")
                              + " in all, with peaks of "
                              + peaks);
          case LINKS ->
              Optional.of(
                  count(
                      topology().links().stream()
                          .filter(link -> link.place().file().equals(table))
                          .count(),
                      "link"));
          case NODES -> Optional.of(count(topology().nodes().size(), "node") + " in all");
        };
    return content.flatMap(line -> hover(word.name(), List.of(line)));
  }

  private Optional<Hover> ofKeyword() {
    return Phrase.at(statement.words(), statement.words().indexOf(word))
        .flatMap(phrase -> hover(phrase.words(), List.of(phrase.help())));
  }

  private Optional<Hover> ofNode(String name) {
    int node = topology().nodeNamed(name);
    if (node < 0) {
      return Optional.empty();
    }
    List<String> lines =
        new ArrayList<>(sentences(NetplanWriter.options(topology().nodes().get(node)), "at "));
    traffic(demand -> demand.from() == node).ifPresent(total -> lines.add("Sends " + total));
    traffic(demand -> demand.to() == node).ifPresent(total -> lines.add("Receives " + total));
    lines.addAll(
        list(
            topology().links().stream()
                .filter(spec -> spec.from() == node || spec.to() == node)
                .toList()));
    return hover("Node " + name, lines);
  }

  private Optional<Hover> ofSite(String name) {
    List<String> nodes =
        topology().nodes().stream()
            .filter(node -> name.equals(node.site()))
            .map(NodeSpec::name)
            .toList();
    String first = String.join(", ", nodes.subList(0, Math.min(nodes.size(), MOST_LINKS)));
    return hover(
        "Site " + name,
        List.of(
            count(nodes.size(), "node") + ": " + first + (nodes.size() > MOST_LINKS ? ", …" : "")));
  }

  /** Options as lines of their own, without those that the hover says in another way. */
  private static List<String> sentences(List<String> options, String... leftOut) {
    return options.stream()
        .filter(
            option -> Stream.of(leftOut).noneMatch(option::startsWith) && !option.contains("NaN"))
        .map(option -> option.substring(0, 1).toUpperCase(Locale.ROOT) + option.substring(1))
        .toList();
  }

  private Optional<Hover> ofLink(Predicate<LinkSpec> wanted) {
    List<LinkSpec> links = topology().links();
    for (int link = 0; link < links.size(); link++) {
      if (wanted.test(links.get(link))) {
        String name = topology().linkName(link);
        return Optional.of(
            new Hover(Span.of(word), "Link " + name, details(links.get(link)), Optional.of(name)));
      }
    }
    return Optional.empty();
  }

  private List<String> details(LinkSpec spec) {
    List<String> lines = new ArrayList<>(List.of(summary(spec)));
    lines.addAll(
        sentences(
            NetplanWriter.options(spec, !checked.get().units().none()),
            "capacity ",
            "shared",
            "planned"));
    return lines;
  }

  private List<String> list(List<LinkSpec> links) {
    List<String> lines =
        new ArrayList<>(List.of(count(links.size(), "link") + (links.isEmpty() ? "" : ":")));
    links.stream().limit(MOST_LINKS).forEach(spec -> lines.add(summary(spec)));
    if (links.size() > MOST_LINKS) {
      lines.add("and " + count(links.size() - MOST_LINKS, "other"));
    }
    return lines;
  }

  private String summary(LinkSpec spec) {
    String ends =
        topology().nodeName(spec.from())
            + " "
            + spec.kind().arrow()
            + " "
            + topology().nodeName(spec.to());
    String way =
        switch (spec.kind()) {
          case DUPLEX -> " each way";
          case SHARED -> " for both ways together";
          case ONE_WAY -> "";
        };
    if (spec.planned()) {
      return ends + ", planned";
    }
    return Double.isFinite(spec.capacity())
        ? ends + ", " + Rounding.rate(!checked.get().units().none(), spec.capacity()) + way
        : ends;
  }

  /** "12 Gbps in 3 demands", if the traffic is known. */
  private Optional<String> traffic(Predicate<DemandSpec> wanted) {
    return checked
        .get()
        .demands()
        .map(
            demands -> {
              DoubleSummaryStatistics sizes =
                  demands.stream().filter(wanted).mapToDouble(DemandSpec::size).summaryStatistics();

              return sizes.getCount() == 0
                  ? "no traffic"
                  : Rounding.rate(!checked.get().units().none(), sizes.getSum())
                      + " in "
                      + count(sizes.getCount(), "demand");
            });
  }

  private Topology topology() {
    return checked.get().topology();
  }

  private Optional<Hover> hover(String title, List<String> lines) {
    return Optional.of(new Hover(Span.of(word), title, lines, Optional.empty()));
  }
}
