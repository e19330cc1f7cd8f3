package org.simpol.dsl.semantics;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.netplan.As;
import org.simpol.dsl.netplan.Capacity;
import org.simpol.dsl.netplan.Columns;
import org.simpol.dsl.netplan.In;
import org.simpol.dsl.netplan.NamedColumn;
import org.simpol.dsl.netplan.Quantity;
import org.simpol.dsl.syntax.Names;
import org.simpol.io.tables.TableOptions;
import org.simpol.model.Duplexity;
import org.simpol.model.LinkSpec;
import org.simpol.model.Spelling;
import org.simpol.model.Units;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** What each option says about a table. */
final class TableClauses extends Meaning<TableClauses> {
  private final TableSource.Kind kind;
  private final Values values;
  private final Messages messages;
  private final Map<String, String> columns = new LinkedHashMap<>();
  private final List<String> units = new ArrayList<>();
  private final List<Place> unitPlaces = new ArrayList<>();
  private @Nullable Duplexity links;
  private @Nullable Quantity capacity;

  TableClauses(TableSource.Kind kind, Values values, Messages messages) {
    this.kind = kind;
    this.values = values;
    this.messages = messages;
  }

  @Override
  public TableClauses caseIn(In option) {
    for (int i = 0; i < option.getNames().size(); i++) {
      units.add(option.getNames().get(i));
      unitPlaces.add(values.place(option, "names", i));
    }
    return this;
  }

  @Override
  public TableClauses caseColumns(Columns option) {
    for (NamedColumn column : option.getColumns()) {
      String role = String.valueOf(column.getRole());
      Place place = values.place(column, "role", 0);
      if (!kind.roles().contains(role)) {
        messages.error(
            MessageCodes.TABLE,
            place,
            "No column of such a table holds "
                + quote(role)
                + ". Use "
                + Spelling.oneOf(kind.roles())
                + ".",
            Spelling.closest(role, kind.roles()).map(Names::spell).stream().toArray(String[]::new));
      } else if (columns.put(role, String.valueOf(column.getHeading())) != null) {
        messages.error(
            MessageCodes.REPEATED_OPTION,
            place,
            "The column for " + quote(role) + " is given twice. Keep one.");
      }
    }
    return this;
  }

  @Override
  public TableClauses caseAs(As option) {
    links = Duplexity.valueOf(option.getWord().replace('-', '_').toUpperCase(Locale.ROOT));
    return this;
  }

  @Override
  public TableClauses caseCapacity(Capacity option) {
    capacity = option.getRate();
    return this;
  }

  /** Reports what is wrong with the options, even if the file was not found. */
  Optional<TableSource> about(Optional<Path> found) {
    DefaultUnits stated = DefaultUnits.of(units, unitPlaces::get, messages);
    if (stated.none()) {
      messages.error(
          MessageCodes.UNKNOWN_UNIT,
          unitPlaces.get(units.indexOf(DefaultUnits.PLAIN)),
          "Only a whole network can do without units. Write a statement: units none.");
    }
    TableOptions options = new TableOptions(columns, stated.rate(), stated.delay());
    Double mbps = capacity == null ? null : inMbps(capacity, stated);
    return found.map(file -> new TableSource(kind, file, options, links, mbps));
  }

  /** A bare number is in the unit that the statement gives, like those of the table. */
  private double inMbps(Quantity rate, DefaultUnits stated) {
    double mbps =
        rate.getUnit() == null && stated.rate() != null
            ? Units.RATE.toBase(rate.getValue(), stated.rate())
            : values.of(rate);
    LinkSpec.checkCapacity(mbps, values.place(rate), messages);
    return mbps;
  }
}
