package org.simpol.io.tables;

import java.util.regex.Pattern;

/** What people write into a cell in place of a value. */
public final class CellWords {
  private static final String SUMS =
      "totals?|sub-?totals?|totale|totaal|sum|summe|zwischensumme|gesamt(summe|ergebnis)?|ergebnis"
          + "|insgesamt|sous-total|subtota(al|le)|somme|somma|summa|suma|soma|razem|ogółem|celkem|totalt"
          + "|yhteensä|összesen|toplam|всего|小计|小計|σ|∑|итого|合计|总计|合計|総計";
  private static final Pattern SUM =
      Pattern.compile(
          "(?iu)(.*[\\s_(-])?("
              + SUMS
              + ")([\\s_:).].*)?|\\(?(all|alle|tous|any|overall|combined"
              + "|aggregated?)\\)?( \\p{L}+)?:?|\\*");
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)((row|column|daily) )?(avg|average|mean|median|max(imum)?|min(imum)?|p9\\d|95th.*)[.:]?");
  private static final Pattern MISSING = Pattern.compile("(?i)nan|#?n/?a|null|none|no data|\\\\N");

  private CellWords() {}

  /** Whether a cell is a dash, which people write for "none". */
  public static boolean isDash(String cell) {
    return cell.length() <= 2 && !cell.isEmpty() && "--–—".contains(cell);
  }

  /** Whether a cell says that a measurement is lacking. */
  public static boolean isMissing(String cell) {
    return cell.isEmpty()
        || ((cell.charAt(0) > '9' || cell.charAt(0) == '#') && MISSING.matcher(cell).matches());
  }

  public static boolean isBlank(String cell) {
    return isMissing(cell) || isDash(cell);
  }

  /** Whether a cell says that its row or column adds up others. */
  public static boolean isSum(String cell) {
    return cell.length() < 100 && SUM.matcher(cell).matches();
  }

  static boolean isStatistic(String cell) {
    return STATISTIC.matcher(cell).matches();
  }
}
