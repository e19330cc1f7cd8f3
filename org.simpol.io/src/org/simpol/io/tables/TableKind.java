package org.simpol.io.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;
import org.simpol.io.words.Role;

/** What the rows under a header are, for a file that holds several tables. */
public enum TableKind {
  LINKS,
  NODES,
  DEMANDS,
  /** Rows with two ends, whose headings would fit links as well as demands. */
  PAIRS;

  private static final Set<Role> OF_LINKS =
      Set.of(Role.CAPACITY, Role.METRIC, Role.DELAY, Role.RISK, Role.UPGRADE, Role.PLANNED);
  private static final Set<Role> OF_NODES =
      Set.of(Role.X, Role.Y, Role.SITE, Role.ADDRESS, Role.SID, Role.SRGB, Role.LOCATOR);

  /** The kind of table that a row heads, if it is a header. */
  public static Optional<TableKind> of(Row row) {
    if (row.isComment() || row.cells().stream().anyMatch(Numerals::isAmount)) {
      return Optional.empty();
    }
    List<Heading> headings = row.headings();
    boolean named =
        has(headings, Set.of(Role.NODE, Role.NAME))
            || (has(headings, Set.of(Role.SITE)) && has(headings, Set.of(Role.X)));
    boolean from = headings.stream().anyMatch(heading -> heading.side() == Side.FROM);
    boolean to = headings.stream().anyMatch(heading -> heading.side() == Side.TO);
    boolean own = headings.stream().anyMatch(TableKind::isOwnNode);
    if (!to || !(from || own)) {
      return named && has(headings, OF_NODES) ? Optional.of(NODES) : Optional.empty();
    } else if (has(headings, Set.of(Role.CAPACITY))) {
      return Optional.of(LINKS);
    } else if (has(headings, Set.of(Role.SIZE))
        && has(headings, Set.of(Role.RATE))
        && headings.stream().anyMatch(heading -> heading.has("used|usage|load"))) {
      return Optional.of(PAIRS);
    } else if (has(headings, Set.of(Role.SIZE))
        || headings.stream().anyMatch(heading -> heading.has("demands?"))) {
      return Optional.of(DEMANDS);
    }
    // "A, B, OC-48" is a link between the nodes A and B, and no header.
    boolean worded =
        headings.stream()
            .anyMatch(
                heading ->
                    heading.role() == Role.RATE
                        || (heading.side() == Side.TO && heading.text().length() > 1));
    return has(headings, OF_LINKS) ? Optional.of(LINKS) : Optional.of(PAIRS).filter(kind -> worded);
  }

  /** The kind that the name of a sheet or the title of a section states. */
  public static Optional<TableKind> named(String title) {
    Heading words = Heading.of(title);
    if (words.has("demands?|traffic|matrix|matrices|flows|tm|verkehr|trafic")) {
      return Optional.of(DEMANDS);
    } else if (words.has(
        "links?|interfaces|circuits|edges|topology|trunks|adjacencies|leitungen")) {
      return Optional.of(LINKS);
    }
    return words.has("nodes|routers|sites|devices|pops|knoten")
        ? Optional.of(NODES)
        : Optional.empty();
  }

  /** Whether a heading names the router of a row, as beside a "neighbor". */
  public static boolean isOwnNode(Heading heading) {
    return heading.side() == Side.NEITHER
        && (heading.role() == Role.NODE || heading.has("^(node|device|router|host)\\b.* name$"));
  }

  private static boolean has(List<Heading> headings, Set<Role> roles) {
    return headings.stream().anyMatch(heading -> roles.contains(heading.role()));
  }
}
