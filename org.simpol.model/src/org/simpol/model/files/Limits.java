package org.simpol.model.files;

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

  /** Matrices times demands. A month of five-minute matrices for 1,000 pairs has 9 million. */
  public static final int MATRIX_SIZES = 20_000_000;

  /** The range of an MPLS label; those below are reserved. */
  public static final int FIRST_LABEL = 16;

  public static final int LAST_LABEL = 1_048_575;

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
