package org.simpol.dsl.ide;

import static org.simpol.model.files.Message.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.StatementScan;
import org.simpol.dsl.syntax.Word;
import org.simpol.model.LinkSpec;
import org.simpol.model.Units;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;

/** Changes a number in a link's statement, and leaves its comments and layout as they are. */
final class LinkEdits {
  private final Path file;
  private final StatementScan scan;
  private final CheckedText checked;

  LinkEdits(Path file, StatementScan scan, CheckedText checked) {
    this.file = file;
    this.scan = scan;
    this.checked = checked;
  }

  List<Edit> setCapacities(Map<String, Double> capacities) throws BadInputException {
    List<Edit> edits = new ArrayList<>();
    Map<String, LinkSpec> links = linksByName();
    for (Map.Entry<String, Double> change : capacities.entrySet()) {
      double mbps = change.getValue();
      require(
          mbps >= Limits.LEAST_RATE && mbps <= Limits.MOST_RATE,
          "A capacity must be above 0, and at most 1e18 Mbps.");
      edits.addAll(setCapacity(statementOf(change.getKey(), links), mbps));
    }
    return Edit.inOrder(edits);
  }

  List<Edit> upgrade(Map<String, Double> capacities) throws BadInputException {
    Map<String, Double> stated = new HashMap<>(capacities);
    linksByName()
        .forEach(
            (name, link) -> {
              if (!link.place().isExact()) {
                stated.remove(name);
              }
            });
    List<Edit> edits = new ArrayList<>(setCapacities(stated));
    if (stated.size() < capacities.size()) {
      edits.addAll(
          TableInliner.edits(
              scan, NetplanReader.read(file, scan.text()).withCapacities(capacities)));
    }
    return Edit.inOrder(edits);
  }

  /** A rate that had no unit gets none, so that the file does not come to mix the two ways. */
  private List<Edit> setCapacity(Statement link, double mbps) {
    List<Word> words = link.words();
    int capacity = indexOf(link, "capacity");
    int model = capacity >= 0 ? capacity : indexOf(link, "upgrade");
    boolean bare =
        model >= 0 && (model + 2 == words.size() || words.get(model + 2).role() != Role.UNIT);
    String rate = bare || checked.units().none() ? inStatedUnit(mbps) : Units.rate(mbps);
    if (capacity < 0) {
      int planned = indexOf(link, "planned");
      return List.of(
          planned < 0
              ? Edit.insert(link.end(), " capacity " + rate)
              : new Edit(Span.of(words.get(planned)), "capacity " + rate));
    }
    String[] parts = rate.split(" ");
    return IntStream.range(0, parts.length)
        .mapToObj(i -> new Edit(Span.of(words.get(capacity + 1 + i)), parts[i]))
        .toList();
  }

  private String inStatedUnit(double mbps) {
    BigDecimal unit = BigDecimal.valueOf(Units.RATE.toBase(1, checked.units().rate()));
    return Units.plain(BigDecimal.valueOf(mbps).divide(unit, MathContext.DECIMAL128).doubleValue());
  }

  List<Edit> setMetric(String name, double metric) throws BadInputException {
    require(metric >= 0 && Double.isFinite(metric), "A metric must be 0 or more.");
    Statement link = statementOf(name, linksByName());
    int old = indexOf(link, "metric");
    return List.of(
        old < 0
            ? Edit.insert(link.end(), " metric " + Units.plain(metric))
            : new Edit(Span.of(link.words().get(old + 1)), Units.plain(metric)));
  }

  private Map<String, LinkSpec> linksByName() throws BadInputException {
    require(checked.demands().isPresent(), "Mend the syntax errors of the file first.");
    Map<String, LinkSpec> links = new HashMap<>();
    for (int link = 0; link < checked.topology().links().size(); link++) {
      links.putIfAbsent(checked.topology().linkName(link), checked.topology().links().get(link));
    }
    return links;
  }

  private Statement statementOf(String name, Map<String, LinkSpec> links) throws BadInputException {
    LinkSpec link = links.get(name);
    if (link == null) {
      throw new BadInputException(file, 0, "There is no link " + quote(name) + ".");
    } else if (!link.place().isExact()) {
      throw new BadInputException(
          link.place().file(),
          link.place().line(),
          "Link "
              + quote(name)
              + " is a row of a table, which SimPol does not rewrite. Change it there.");
    }
    return scan.statementFrom(link.place().offset()).orElseThrow();
  }

  private static int indexOf(Statement statement, String keyword) {
    return IntStream.range(0, statement.words().size())
        .filter(i -> statement.words().get(i).is(keyword))
        .findFirst()
        .orElse(-1);
  }

  private void require(boolean holds, String complaint) throws BadInputException {
    if (!holds) {
      throw new BadInputException(file, 0, complaint);
    }
  }
}
