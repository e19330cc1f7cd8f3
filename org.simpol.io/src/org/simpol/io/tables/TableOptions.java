package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.io.words.Heading;
import org.simpol.model.Spelling;

/**
 * What the user states about a table or a graph, where its own words leave two readings.
 *
 * @param columns the heading or key for a role, or {@value #NO_COLUMN} if none has it
 * @param rateUnit the unit of rates that have none
 * @param delayUnit the unit of delays that have none
 * @param flag the flag that names the columns; null where a statement of a .netplan does
 */
public record TableOptions(
    Map<String, String> columns,
    @Nullable String rateUnit,
    @Nullable String delayUnit,
    @Nullable String flag) {
  public static final List<String> TRAFFIC_ROLES =
      List.of("from", "to", "size", "time", "name", "unit");
  public static final List<String> LINK_ROLES =
      List.of("from", "to", "capacity", "metric", "delay", "name", "tags", "risk");
  public static final List<String> NODE_ROLES =
      List.of("name", "site", "x", "y", "address", "sid", "srgb", "locator");
  public static final String NO_COLUMN = "none";
  public static final TableOptions NONE = new TableOptions(Map.of(), null, null);

  /** A comma parts two entries only before a role, since a heading may hold one. */
  private static final Pattern ENTRIES = Pattern.compile(",(?=\\s*\\p{L}+\\s*=)");

  /** The options of a statement. */
  public TableOptions(
      Map<String, String> columns, @Nullable String rateUnit, @Nullable String delayUnit) {
    this(columns, rateUnit, delayUnit, null);
  }

  /**
   * Reads a text such as {@code from=A side, size=Traffic p95}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Map<String, String> parseColumns(String text, List<String> roles) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (String entry : text.isBlank() ? new String[0] : ENTRIES.split(text, -1)) {
      String[] parts = entry.split("=", 2);
      String role = parts[0].strip().toLowerCase(Locale.ROOT);
      if (parts.length < 2 || parts[1].isBlank() || !roles.contains(role)) {
        throw new IllegalArgumentException(
            quote(entry.strip())
                + " is not ROLE=HEADING, with "
                + Spelling.oneOf(roles)
                + " as the role.");
      } else if (columns.put(role, parts[1].strip()) != null) {
        throw new IllegalArgumentException("The role " + quote(role) + " is given twice.");
      }
    }
    return columns;
  }

  /** The place of the heading that the user named for a role; -1 if they said that none has it. */
  public Optional<Integer> named(String role, List<Heading> headings, int line) {
    String name = columns.get(role);
    if (name == null) {
      return Optional.empty();
    }
    for (int column = 0; column < headings.size(); column++) {
      if (headings.get(column).isCalled(name)) {
        String text = headings.get(column).text();
        if (headings.stream().filter(other -> other.text().equals(text)).count() > 1) {
          throw new Unreadable(line, ListColumns.twice(text));
        }
        return Optional.of(column);
      }
    }
    if (name.equalsIgnoreCase(NO_COLUMN) && !List.of("from", "to", "size").contains(role)) {
      return Optional.of(-1);
    }
    List<String> texts = headings.stream().map(Heading::text).filter(t -> !t.isEmpty()).toList();
    throw new Unreadable(
        line,
        "Nothing here is called " + quote(name) + ". There are: " + Spelling.listed(texts) + ".");
  }

  /** The sentence that tells how to name the column of a role. */
  public String howToName(String role) {
    return howToSay(role, "HEADING", "decides");
  }

  String howToNameEnds() {
    return flag != null
        ? howToSay("from", "HEADING,to=HEADING", "decides")
        : " After the file's name, 'columns from \"HEADING\", to \"HEADING\"' decides.";
  }

  /** The sentence that tells what saying {@code role=heading} does. */
  public String howToSay(String role, String heading, String effect) {
    return flag != null
        ? " %s %s=%s %s.".formatted(flag, role, heading, effect)
        : " After the file's name, 'columns %s \"%s\"' %s.".formatted(role, heading, effect);
  }

  public String howToStateRateUnit() {
    return flag != null
        ? " --rate-unit states it."
        : " After the file's name, 'in Gbps' states it.";
  }

  public String howToStateKind() {
    return flag != null
        ? " --links changes that."
        : " After the file's name, 'as duplex', 'as one-way' or 'as shared' decides.";
  }

  public String howToStateCapacity() {
    return flag != null
        ? " --capacity sets it."
        : " After the file's name, 'capacity 10 Gbps' sets it.";
  }

  public String howToStateDelayUnit() {
    return flag != null ? " --delay-unit states it." : " After the file's name, 'in us' states it.";
  }

  String howToReadAsMatrices() {
    return (flag != null ? " --matrices" : " 'matrices from'") + " reads each as a matrix.";
  }
}
