package org.simpol.io.words;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Dates and times in their usual spellings, also within a heading or a file's name. They only order
 * matrices and show their gaps; a matrix keeps its name as written.
 */
public final class Times {
  private static final long DAY = 86_400;
  private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  private static final String MONTH = "(?<![a-z])(?<m>" + MONTHS + ")[a-z]{0,6}\\.?";
  private static final String YEAR = "(?<y>(?:19|20)\\d\\d)";
  private static final String ANY_YEAR = "(?<y>(?:19|20)?\\d\\d)";
  private static final String DAY_OF_MONTH = "(?<d>\\d\\d?)(?:st|nd|rd|th|\\.)?";

  /** In the second, day and month may be the other way round. */
  private static final List<Pattern> DATES =
      List.of(
          date(YEAR + "[-/._](?<m>\\d\\d?)[-/._](?<d>\\d\\d?)(?!\\d)"),
          date("(?<d>\\d\\d?)[-/.](?<m>\\d\\d?)[-/.]" + ANY_YEAR + "(?!\\d)"),
          date(YEAR + "(?<m>[01]\\d)(?<d>[0-3]\\d)(?=(\\d\\d){0,3}(?!\\d))"),
          date(DAY_OF_MONTH + "[ -]?" + MONTH + "(?:,?[ -]?" + ANY_YEAR + "(?![\\d:]))?"),
          date(MONTH + " +" + DAY_OF_MONTH + "(?![\\d:])(?:,? " + YEAR + ")?"),
          date(YEAR + "[-/](?<m>[01]\\d)(?<d>)(?!\\d)"),
          date(MONTH + "[ -]" + YEAR + "(?<d>)(?!\\d)"));

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<![\\d:])(\\d\\d?)(?:[:h](\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?|h\\b|(?= ?([ap]m|uhr)\\b))"
              + "(?: ?([ap])\\.?m\\b)?(?: ?(?:utc|gmt)?([-+]\\d\\d:?\\d\\d|[-+]\\d\\d)(?![\\d:]))?");
  private static final Pattern CLOCK_AFTER_DATE =
      Pattern.compile("[-t_ ]?(\\d\\d?)(?:[-._]?(\\d\\d)(?:[-._]?(\\d\\d))?)?(?![\\d:h]| ?[ap]m)");
  private static final Pattern LAST_YEAR = Pattern.compile(" " + YEAR + "$");
  private static final Pattern EPOCH = Pattern.compile("(1\\d{9})(\\d{3}){0,3}(\\.\\d+)?");
  private static final Pattern PERIOD =
      Pattern.compile(
          "(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun|week)(day)?|("
              + MONTHS
              + ")(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?|weekend|day|daytime|night|morning"
              + "|noon|midday|afternoon|evening|midnight|(off.?)?peak|busy hour|summer|winter"
              + "|(19|20)\\d\\d|((19|20)\\d\\d.?)?(q[1-4]|w\\d\\d?)(.(19|20)\\d\\d)?"
              + "|(week|day|hour|slot) ?\\d+");

  private Times() {}

  /** Whether a text has a date or a time of day in it. */
  public static boolean isTime(String text) {
    return seconds(text, true).isPresent() || seconds(text, false).isPresent();
  }

  /** Whether a text is a date or a time, with no other word that could tell two apart. */
  public static boolean isOnlyTime(String text) {
    return isTime(text)
        && !text.replaceAll("(?i)utc|gmt|[ap]m|(" + MONTHS + ")[a-z]*|(?<=\\d)[tzh]", "")
            .matches(".*\\p{L}.*");
  }

  /** Whether a text has both a date and a time of day. */
  public static boolean isFull(String text) {
    return seconds(text, true).orElse(seconds(text, false).orElse(0)) > 2 * DAY
        && (text.contains(":") || text.chars().filter(Character::isDigit).count() >= 10);
  }

  /** Whether a text is a time, or a word for a stretch of it, such as "Monday" or "night". */
  public static boolean isPeriod(String text) {
    return PERIOD.matcher(text.toLowerCase(Locale.ROOT)).matches() || isTime(text);
  }

  /**
   * The seconds since 1970 of each name, if all are times. Whether 02/03 is in March is decided for
   * all at once: by the reading under which all are dates, or else by that with the shorter span.
   */
  public static Optional<long[]> ofAll(List<String> names) {
    Optional<long[]> dayFirst = ofAll(names, true);
    if (names.stream().noneMatch(name -> DATES.get(1).matcher(name).find())) {
      return dayFirst;
    }
    Optional<long[]> monthFirst = ofAll(names, false);
    return span(monthFirst) < span(dayFirst) ? monthFirst : dayFirst;
  }

  private static Optional<long[]> ofAll(List<String> names, boolean dayFirst) {
    long[] times = new long[names.size()];
    for (int i = 0; i < times.length; i++) {
      OptionalLong time = seconds(names.get(i), dayFirst);
      if (time.isEmpty()) {
        return Optional.empty();
      }
      times[i] = time.getAsLong();
    }
    return Optional.of(times);
  }

  private static long span(Optional<long[]> times) {
    return times
        .map(all -> Arrays.stream(all).summaryStatistics())
        .map(all -> all.getMax() - all.getMin())
        .orElse(Long.MAX_VALUE);
  }

  private static OptionalLong seconds(String name, boolean dayFirst) {
    String text = name.toLowerCase(Locale.ROOT);
    if (text.length() > 200 || text.chars().noneMatch(Character::isDigit)) {
      return OptionalLong.empty();
    }
    Matcher epoch = EPOCH.matcher(text);
    if (epoch.matches()) {
      return OptionalLong.of(Long.parseLong(epoch.group(1)));
    }
    try {
      for (Pattern spelling : DATES) {
        Matcher date = spelling.matcher(text);
        if (date.find()) {
          String rest = text.substring(date.end());
          long day = day(date, !dayFirst && spelling.equals(DATES.get(1)), rest);
          Matcher glued = CLOCK_AFTER_DATE.matcher(rest);
          long clock =
              glued.lookingAt()
                  ? ofDay(glued, number(glued.group(1)))
                  : clock(text.substring(0, date.start()) + " " + rest, true).orElse(0);
          return OptionalLong.of(day * DAY + clock);
        }
      }
      return clock(text, false);
    } catch (DateTimeException noSuchTime) {
      return OptionalLong.empty();
    }
  }

  private static long day(Matcher date, boolean swapped, String rest) {
    String m = date.group("m");
    int month = Character.isDigit(m.charAt(0)) ? number(m) : MONTHS.indexOf(m) / 4 + 1;
    int day = date.group("d").isEmpty() ? 1 : number(date.group("d"));
    Matcher last = LAST_YEAR.matcher(rest);
    int year =
        number(date.group("y") != null ? date.group("y") : last.find() ? last.group(1) : "0");
    return LocalDate.of(
            year < 100 ? 2000 + year : year, swapped ? day : month, swapped ? month : day)
        .toEpochDay();
  }

  /** Without a date, "08:00-09:00" is an hour and has no offset. */
  private static OptionalLong clock(String text, boolean zoned) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.find()) {
      return OptionalLong.empty();
    }
    int hour = number(clock.group(1));
    if (clock.group(5) != null) {
      hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
    }
    boolean offset =
        zoned && clock.group(6) != null && (clock.group(3) != null || text.contains("+"));
    return OptionalLong.of(
        ofDay(clock, hour) - (offset ? ZoneOffset.of(clock.group(6)).getTotalSeconds() : 0));
  }

  private static long ofDay(Matcher clock, int hour) {
    int minute = clock.group(2) == null ? 0 : number(clock.group(2));
    if (hour > 24 || minute > 59) {
      throw new DateTimeException(clock.group());
    }
    return 3600L * hour + 60L * minute + (clock.group(3) == null ? 0 : number(clock.group(3)));
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }

  private static Pattern date(String regex) {
    return Pattern.compile("(?<![\\d:])" + regex);
  }
}
