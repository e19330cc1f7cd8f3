package org.simpol.dsl.syntax;

import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.Message;

/** Turns the text of names, strings and numbers into their values. */
@Singleton
public final class NetplanValueConverters implements IValueConverterService {
  @Override
  public @Nullable Object toValue(@Nullable String text, String rule, @Nullable INode node) {
    if (text == null) {
      // The statement is broken and has its error, but EMF wants a value for a number.
      return simpleName(rule).equals("Decimal") ? Double.valueOf(0) : null;
    }
    return switch (simpleName(rule)) {
      case "Ip", "ColumnRole", "Heading" -> Names.read(text);
      case "Name", "TagName", "SiteName" -> name(text, node);
      case "NodeName", "LinkName" -> Names.read(text);
      case "Decimal" -> decimal(text, node);
      case "STRING" -> Names.unquote(text);
      default -> text;
    };
  }

  /** Texts are never made from a parsed model, but edited, or written from the checked network. */
  @Override
  public String toString(Object value, String rule) {
    return value.toString();
  }

  private static String simpleName(String rule) {
    return rule.substring(rule.lastIndexOf('.') + 1);
  }

  /** The grammar lets a word follow a number so that 5G is a name; "5 G" is none. */
  private static String name(String text, @Nullable INode node) {
    if (!text.startsWith("\"") && text.indexOf(' ') > 0) {
      throw new ValueConverterException(
          Message.quote(text) + " needs quotes if it is one name, and a comma if it is two.",
          node,
          null);
    }
    return Names.read(text);
  }

  private static double decimal(String text, @Nullable INode node) {
    double value = text.isEmpty() ? 0 : Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new ValueConverterException("This number is too large.", node, null);
    }
    return value;
  }
}
