package org.simpol.cli;

import java.util.List;
import java.util.Map;
import org.simpol.io.tables.TableOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of a flag that names a table's columns. */
record Headings(Map<String, String> byRole) {
  static final Headings NONE = new Headings(Map.of());

  static final class OfTraffic implements ITypeConverter<Headings> {
    @Override
    public Headings convert(String text) {
      return parse(text, TableOptions.TRAFFIC_ROLES);
    }
  }

  static final class OfLinks implements ITypeConverter<Headings> {
    @Override
    public Headings convert(String text) {
      return parse(text, TableOptions.LINK_ROLES);
    }
  }

  private static Headings parse(String text, List<String> roles) {
    try {
      return new Headings(TableOptions.parseColumns(text, roles));
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
