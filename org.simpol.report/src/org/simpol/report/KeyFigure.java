package org.simpol.report;

import java.util.Set;

/**
 * A figure in large type, under its label and over a note that explains it.
 *
 * @param phrase the value and the note as one line of text
 */
public record KeyFigure(String label, String value, String note, String phrase, Set<Medium> media) {
  private static final Set<Medium> ALL = Set.of(Medium.TEXT, Medium.FULL_TEXT, Medium.OVERVIEW);

  /** Reads "58.5%, the proven optimum". The note may be empty. */
  public static KeyFigure of(String label, String value, String note) {
    return new KeyFigure(label, value, note, note.isEmpty() ? value : value + ", " + note, ALL);
  }

  /** Reads "38 for 36 demands", without a comma. */
  public static KeyFigure runOn(String label, String value, String note) {
    return new KeyFigure(label, value, note, value + " " + note, ALL);
  }

  /** This figure in these media only. */
  public KeyFigure in(Medium... only) {
    return new KeyFigure(label, value, note, phrase, Set.of(only));
  }
}
