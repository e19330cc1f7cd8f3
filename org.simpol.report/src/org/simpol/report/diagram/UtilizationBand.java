package org.simpol.report.diagram;

/**
 * The utilization scale of every picture, from idle to overloaded.
 *
 * <p>It runs from blue to red without green and darkens along each half, so it reads with any
 * colour blindness. The line widens with each band, so it reads in grey too.
 */
public enum UtilizationBand {
  IDLE("idle", 0, 0xC3C8CF, 1),
  QUIET("≤ 25%", 0.25, 0x8EC4EA, 2),
  LIGHT("≤ 50%", 0.5, 0x2F7FC4, 2),
  MODERATE("≤ 70%", 0.7, 0xEDBE2E, 3),
  BUSY("≤ 90%", 0.9, 0xEA7A14, 3),
  FULL("≤ 100%", 1, 0xC4261D, 4),
  OVERLOADED("> 100%", Double.POSITIVE_INFINITY, 0x6E0A5A, 5);

  /** A solver's rounding does not lift a link that is exactly full into the next band. */
  private static final double ROUNDING = 1 + 1e-6;

  private final String label;
  private final double upTo;
  private final int color;
  private final int width;

  UtilizationBand(String label, double upTo, int color, int width) {
    this.label = label;
    this.upTo = upTo;
    this.color = color;
    this.width = width;
  }

  /** The band of a link whose load over capacity is {@code utilization}. */
  public static UtilizationBand of(double utilization) {
    for (UtilizationBand band : values()) {
      if (utilization <= band.upTo * ROUNDING) {
        return band;
      }
    }
    return OVERLOADED;
  }

  /** The highest utilization in this band. */
  public double upTo() {
    return upTo;
  }

  /** What a legend says beside the colour. */
  public String label() {
    return label;
  }

  /** The colour of a link in this band. */
  public Rgb color() {
    return Rgb.of(color);
  }

  /** The line width of a link in this band, in pixels. */
  public int width() {
    return width;
  }
}
