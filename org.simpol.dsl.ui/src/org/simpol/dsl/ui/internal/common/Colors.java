package org.simpol.dsl.ui.internal.common;

import org.eclipse.swt.graphics.Color;
import org.simpol.report.diagram.Rgb;
import org.simpol.report.diagram.UtilizationBand;

/** The shared colours as SWT wants them, and shades that suit a light and a dark theme alike. */
public final class Colors {

  private Colors() {}

  /** The same colour for SWT. */
  public static Color of(Rgb rgb) {
    return new Color(rgb.red(), rgb.green(), rgb.blue());
  }

  /** The colour on a background. On a dark one the faintest and the darkest band would mislead. */
  public static Color on(Rgb rgb, Color paper) {
    if (isDark(paper) && rgb.equals(UtilizationBand.IDLE.color())) {
      return blend(of(rgb), paper, 0.35);
    }
    if (isDark(paper) && rgb.equals(UtilizationBand.OVERLOADED.color())) {
      return new Color(236, 110, 230);
    }
    return of(rgb);
  }

  /** So much of {@code ink}, from 0 to 1, on {@code paper}. */
  public static Color blend(Color ink, Color paper, double share) {
    return new Color(
        blend(ink.getRed(), paper.getRed(), share),
        blend(ink.getGreen(), paper.getGreen(), share),
        blend(ink.getBlue(), paper.getBlue(), share));
  }

  /** Whether a background needs light ink. */
  public static boolean isDark(Color paper) {
    return 0.299 * paper.getRed() + 0.587 * paper.getGreen() + 0.114 * paper.getBlue() < 128;
  }

  /** Near black on a light background, near white on a dark one. */
  public static Color inkOn(Color paper) {
    return isDark(paper) ? new Color(232, 235, 239) : new Color(28, 37, 48);
  }

  private static int blend(int ink, int paper, double share) {
    return (int) Math.round(ink * share + paper * (1 - share));
  }
}
