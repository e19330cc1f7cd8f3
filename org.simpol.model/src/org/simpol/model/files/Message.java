package org.simpol.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Something to tell the user about a file.
 *
 * @param code one of the {@link MessageCodes}, or empty for a remark that is one of its kind
 * @param replacements texts that could stand at the place instead
 */
public record Message(
    String code, Severity severity, Place place, String text, List<String> replacements) {
  /** An error stops the work, a warning doubts the input, and a note states an assumption. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Message error(Path file, int line, String text) {
    return new Message("", Severity.ERROR, Place.line(file, line), text, List.of());
  }

  public static Message warning(Path file, int line, String text) {
    return new Message("", Severity.WARNING, Place.line(file, line), text, List.of());
  }

  public static Message note(Path file, int line, String text) {
    return new Message("", Severity.NOTE, Place.line(file, line), text, List.of());
  }

  /** Puts a piece of the user's text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(60)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted.append(quoted.length() <= text.length() ? "...'" : "'").toString();
  }

  public String file() {
    return place.file().toString();
  }

  public int line() {
    return place.line();
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The form that compilers use and editors follow: {@code file:line:column: error: text}. */
  @Override
  public String toString() {
    String line = line() == 0 ? "" : ":" + line() + (place.isExact() ? ":" + place.column() : "");
    return file() + line + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + text;
  }
}
