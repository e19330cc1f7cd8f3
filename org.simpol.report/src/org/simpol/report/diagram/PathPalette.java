package org.simpol.report.diagram;

import java.util.List;
import java.util.stream.IntStream;

/** The colours that tell one demand's paths apart, after Okabe and Ito's colour-blind-safe set. */
public final class PathPalette {

  /** Every colour, in the order in which paths take them. */
  public static final List<Rgb> COLORS =
      IntStream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x6B6B6B)
          .mapToObj(Rgb::of)
          .toList();

  /** The IGP's routes, for a demand that follows them and for one that has left them. */
  public static final Rgb IGP = Rgb.of(0x4B3F9E);

  public static final Rgb UNUSED = Rgb.of(0x9AA3AE);

  private PathPalette() {}

  /** The colour of a demand's path number {@code index}, from 0. The colours repeat. */
  public static Rgb color(int index) {
    return COLORS.get(index % COLORS.size());
  }
}
