package org.simpol.report.diagram;

/** An sRGB colour, each channel from 0 to 255. */
public record Rgb(int red, int green, int blue) {

  static Rgb of(int packed) {
    return new Rgb(packed >> 16 & 0xFF, packed >> 8 & 0xFF, packed & 0xFF);
  }

  /** The colour as CSS writes it: {@code #0072b2}. */
  public String hex() {
    return String.format("#%02x%02x%02x", red, green, blue);
  }
}
