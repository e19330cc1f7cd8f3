package org.simpol.model.files;

import java.nio.file.Path;
import java.util.Map;

/**
 * Where something is written. In a table or an imported file only the line is known, and the other
 * numbers are 0.
 *
 * @param line counted from 1, as is the column; 0 for the whole file
 * @param offset in characters from the start of the text that was parsed
 * @param parts the places of a statement's name and options, by "name" and their keywords
 */
public record Place(
    Path file, int line, int column, int offset, int length, Map<String, Place> parts) {
  public Place(Path file, int line, int column, int offset, int length) {
    this(file, line, column, offset, length, Map.of());
  }

  public static Place line(Path file, int line) {
    return new Place(file, line, 0, 0, 0);
  }

  /** The place of a part if it is known, else that of the whole. */
  public Place part(String keyword) {
    return parts.getOrDefault(keyword, this);
  }

  /** Whether an editor can mark this place; a row of a table or an imported file it cannot. */
  public boolean isExact() {
    return column > 0;
  }
}
