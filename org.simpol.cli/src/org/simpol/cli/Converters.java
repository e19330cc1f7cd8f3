package org.simpol.cli;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.simpol.io.Waxman;
import org.simpol.io.export.Target;
import org.simpol.model.Duplexity;
import org.simpol.model.Units;
import org.simpol.report.analysis.Threshold;
import org.simpol.solver.Length;
import org.simpol.solver.Method;
import org.simpol.solver.Objective;
import org.simpol.solver.Start;
import org.simpol.solver.Survive;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of flags, with complaints in the user's words. */
final class Converters {
  private static final double MOST_GROWTH = 1000;

  private Converters() {}

  static CommandLine registerWith(CommandLine parser) {
    return parser
        .registerConverter(Objective.class, text -> word(text, Objective.values()))
        .registerConverter(Length.class, text -> word(text, Length.values()))
        .registerConverter(Survive.class, text -> word(text, Survive.values()))
        .registerConverter(Target.class, text -> word(text, Target.values()))
        .registerConverter(Start.class, Converters::start)
        .registerConverter(Method.class, text -> word(text, Method.values()))
        .registerConverter(Duplexity.class, text -> word(text, Duplexity.values()))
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

  /** A bare 80 is refused, since it would allow 8,000%. */
  static final class Ceiling implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return share(text, v -> v > 0 && (v <= 1 || text.endsWith("%")), "a utilization such as 80%");
    }
  }

  /** It needs the percent sign, since 1.3 could mean 30% or 130%. */
  static final class Growth implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return share(
          text,
          v -> v > -1 && v <= MOST_GROWTH && (v == 0 || text.endsWith("%")),
          "a percentage above -100% and up to 100000%, such as 30%");
    }
  }

  static final class Stretch implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, value -> value >= 1, "a number of at least 1, such as 1.5");
    }
  }

  static final class Segments implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) number(text, v -> v >= 1 && v == (int) v, "a whole number of at least 1");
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

  static final class RateUnit implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return unit(text, Units.RATE);
    }
  }

  static final class DelayUnit implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return unit(text, Units.DELAY);
    }
  }

  /** The usual spelling of a unit. */
  private static String unit(String text, Units units) {
    return units.names().stream()
        .filter(name -> units.toBase(1, name) == units.toBase(1, text))
        .findFirst()
        .orElseThrow(() -> new TypeConversionException(units.refusal(text)));
  }

  private static Duration seconds(String text) {
    double seconds = number(text.replaceFirst(" ?s$", ""), value -> value > 0, "seconds above 0");
    return Duration.ofMillis((long) Math.ceil(Math.min(seconds, Integer.MAX_VALUE) * 1000));
  }

  private static Threshold threshold(String text) {
    return new Threshold(share(text, v -> v > 0, "a utilization above 0, such as 0.8 or 80%"));
  }

  private static Start start(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "igp" -> Start.IGP;
      case "none" -> Start.NONE;
      default -> {
        // A word such as "ospf" is a slip, and no file that is missing.
        if (text.isBlank() || (text.matches("\\w+") && !Files.exists(Path.of(text)))) {
          throw expected("igp, none or the JSON of a plan", text);
        }
        yield Start.inFile(Path.of(text).toString());
      }
    };
  }

  private static double share(String text, DoublePredicate allowed, String what) {
    return number(text.replaceFirst(" ?%$", ""), text.endsWith("%") ? 2 : 0, text, allowed, what);
  }

  private static int whole(String text) {
    return (int) number(text, value -> value == (int) value, "a whole number");
  }

  private static double number(String text, DoublePredicate allowed, String what) {
    return number(text, 0, text, allowed, what);
  }

  private static double number(
      String digits, int shift, String text, DoublePredicate allowed, String what) {
    try {
      double value = new BigDecimal(digits.strip()).scaleByPowerOfTen(-shift).doubleValue();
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
