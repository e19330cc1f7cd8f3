package org.simpol.io.internal;

import static org.simpol.io.internal.Columns.NO_CLAIM;
import static org.simpol.model.files.Message.quote;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.simpol.io.internal.Columns.Claims;
import org.simpol.io.tables.Row;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;
import org.simpol.io.words.Role;
import org.simpol.model.IpAddress;

/** What the columns of a table say of a node, and the keys of a graph's nodes, which are alike. */
final class NodeColumns {
  private final Columns columns;
  private final Draft draft;
  private final Claims x;
  private final Claims y;
  private final Claims position;
  private final Claims site;
  private final Claims address;
  private final Claims sid;
  private final Claims srgb;
  private final Claims locator;

  /** Takes the side of a link that the node is on, or {@code NEITHER} for a row of its own. */
  NodeColumns(Columns columns, Side side, Draft draft) {
    this.columns = columns;
    this.draft = draft;
    Predicate<Heading> own = heading -> heading.side() == side;
    x =
        columns.claims(
            "x", heading -> own.test(heading) ? coordinateRank(heading, Role.X) : NO_CLAIM);
    y =
        columns.claims(
            "y", heading -> own.test(heading) ? coordinateRank(heading, Role.Y) : NO_CLAIM);
    position = columns.claimsWhere("position", own.and(heading -> heading.has("^(pos|position)$")));
    site =
        columns.claims(
            "site",
            heading ->
                own.test(heading) && heading.role() == Role.SITE && !heading.has("\\w+ \\w+ \\w+")
                    ? heading.has("site|pop") ? 0 : 1
                    : NO_CLAIM);
    // Beside a link, a plain address is that of its interface.
    address =
        columns.claims(
            "address",
            heading -> {
              boolean loopback = heading.has("loopback|lo 0|router id");
              boolean plain =
                  side == Side.NEITHER
                      && heading.role() == Role.ADDRESS
                      && !heading.has("mgmt|management|mac");
              return !own.test(heading) ? NO_CLAIM : loopback ? 0 : plain ? 1 : NO_CLAIM;
            });
    sid = columns.claimsWhere("sid", own.and(heading -> heading.role() == Role.SID));
    srgb =
        columns.claimsWhere(
            "srgb",
            own.and(heading -> heading.role() == Role.SRGB && !heading.has("size|end|range")));
    locator = columns.claimsWhere("locator", own.and(heading -> heading.role() == Role.LOCATOR));
  }

  private static int coordinateRank(Heading heading, Role role) {
    return heading.role() != role || heading.has("name|text")
        ? NO_CLAIM
        : heading.has("x|y") ? 1 : 0;
  }

  /** Gives a node what the row says of it. */
  void fill(Draft.Node node, Row row) {
    columns.see(row);
    String both = row.cell(columns.best(position, row));
    String[] pair =
        both.isEmpty()
            ? new String[0]
            : both.replaceAll("[()\\[\\]!]", "").strip().split("[,\\s]+", -1);
    if (columns.best(x, row) >= 0 && columns.best(y, row) >= 0) {
      node.x = coordinate(row, x);
      node.y = coordinate(row, y);
      draft.isGeographic |= !columns.heading(columns.best(x, row)).has("x");
    } else if (pair.length == 2 && pair[0].matches("[-+\\d.eE]+")) {
      columns.text(position, row);
      node.x = Numbers.decimal(pair[0], "the position", row.line());
      node.y = Numbers.decimal(pair[1], "the position", row.line());
    }
    String place = columns.text(site, row);
    node.site = place.isEmpty() ? node.site : draft.firstSpelling(place);
    node.address = address(row, address, "/(32|128)$").orElse(node.address);
    node.locator = address(row, locator, "$").orElse(node.locator);
    node.sid = whole(row, sid, node.sid);
    node.srgb = whole(row, srgb, node.srgb);
  }

  private double coordinate(Row row, Claims claims) {
    String heading = quote(columns.heading(columns.best(claims, row)).text());
    return Numbers.decimal(columns.text(claims, row).replace(',', '.'), heading, row.line());
  }

  /** An "address" may also be that of a street, which is then left among the unused columns. */
  private Optional<IpAddress> address(Row row, Claims claims, String surplus) {
    String cell = row.cell(columns.best(claims, row));
    if (cell.isEmpty()) {
      return Optional.empty();
    }
    Optional<IpAddress> found = IpAddress.parse(cell.replaceFirst(surplus, ""));
    if (found.isEmpty() && cell.matches("[\\p{XDigit}.:/]*[.:][\\p{XDigit}.:/]*")) {
      throw new Malformed(
          row.line(), quote(cell) + " is no " + claims.role() + " of IPv4 or IPv6.");
    }
    found.ifPresent(known -> columns.text(claims, row));
    return found;
  }

  /** Of a range of labels, such as 16000-23999, the first. */
  private @Nullable Integer whole(Row row, Claims claims, @Nullable Integer otherwise) {
    String cell = columns.text(claims, row);
    return cell.isEmpty()
        ? otherwise
        : Integer.valueOf(
            Numbers.whole(
                cell.replaceFirst("(?<=\\d) ?[-–] ?\\d+$", ""),
                "the " + claims.role(),
                row.line()));
  }
}
