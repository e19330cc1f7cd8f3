package org.simpol.dsl.files;

import java.util.Locale;

/**
 * The largest input that SimPol takes on. Anything beyond is refused before it fills the memory.
 */
public final class Limits {
  public static final int NODES = 10_000;
  public static final int LINKS = 200_000;
  public static final int DEMANDS = 5_000_000;

  /** For tables and imported files, and for the unpacked sheet of a workbook. */
  public static final int FILE_BYTES = 1_000_000_000;

  public static final int NETPLAN_BYTES = 250_000_000;

  /** The words, numbers and symbols of a .netplan, not counting those of demands without rules. */
  public static final int PARSED_WORDS = 3_000_000;

  /** The length of a .netplan that is formatted, or checked in an editor. */
  public static final int EDITED_CHARACTERS = 20_000_000;

  /** The range of a capacity, in Mbps. A demand has the same upper end. */
  public static final double LEAST_RATE = 1e-12;

  public static final double MOST_RATE = 1e18;

  private Limits() {}

  /** The refusal of more than {@code limit} of some things, such as "nodes". */
  public static String tooMany(String things, int limit) {
    return String.format(
        Locale.ROOT,
        "There are more than %,d %s, which is the most that SimPol takes.",
        limit,
        things);
  }
}
