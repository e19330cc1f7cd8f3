package org.simpol.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.simpol.dsl.model.LinkKind;
import org.simpol.dsl.model.Units;
import org.simpol.importers.Waxman;
import org.simpol.report.text.Threshold;
import org.simpol.solver.Method;
import org.simpol.solver.Objective;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of flags, with complaints in the user's words. */
final class Converters {
  private Converters() {}

  static CommandLine registerWith(CommandLine parser) {
    return parser
        .registerConverter(Objective.class, text -> word(text, Objective.values()))
        .registerConverter(Method.class, text -> word(text, Method.values()))
        .registerConverter(LinkKind.class, text -> word(text, LinkKind.values()))
        .registerConverter(Waxman.Traffic.class, text -> word(text, Waxman.Traffic.values()))
        .registerConverter(Duration.class, Converters::seconds)
        .registerConverter(Threshold.class, Converters::threshold)
        .registerConverter(Integer.TYPE, Converters::whole);
  }

  static final class Alpha implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, value -> value >= 1, "a number of at least 1, such as 1.1");
    }
  }

  static final class Beta implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, value -> value > 0 && value <= 1, "a number above 0 and at most 1");
    }
  }

  static final class Rate implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double rate = Units.parseRate(text).orElse(0);
      if (!(rate > 0 && Double.isFinite(rate))) {
        throw expected("a rate above 0, such as 10G or 2500", text);
      }
      return rate;
    }
  }

  private static Duration seconds(String text) {
    double seconds = number(text.replaceFirst(" ?s$", ""), value -> value > 0, "seconds above 0");
    return Duration.ofMillis((long) Math.ceil(Math.min(seconds, Integer.MAX_VALUE) * 1000));
  }

  private static Threshold threshold(String text) {
    boolean percent = text.endsWith("%");
    String digits = percent ? text.substring(0, text.length() - 1) : text;
    double value = number(digits, v -> v > 0, "a utilization above 0, such as 0.8 or 80%");
    return new Threshold(percent ? value / 100 : value);
  }

  private static int whole(String text) {
    return (int) number(text, value -> value == (int) value, "a whole number");
  }

  private static double number(String text, DoublePredicate allowed, String what) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (Double.isFinite(value) && allowed.test(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw expected(what, text);
    }
    throw expected(what, text);
  }

  /** The constant that a word names: "oneway" and "one-way" are both ONE_WAY. */
  private static <E extends Enum<E>> E word(String text, E[] constants) {
    List<String> words = Arrays.stream(constants).map(constant -> plain(constant.name())).toList();
    int index = words.indexOf(plain(text));
    if (index < 0) {
      throw expected(String.join(" or ", words), text);
    }
    return constants[index];
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
  }

  private static TypeConversionException expected(String what, String text) {
    return new TypeConversionException("expected " + what + ", but found '" + text + "'.");
  }
}
