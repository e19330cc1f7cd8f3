package org.simpol.dsl.files;

import java.nio.file.Path;
import java.util.Locale;

/**
 * Something to tell the user about a file.
 *
 * @param line counted from 1; 0 if the message is about the whole file
 * @param column counted from 1; 0 if the message is about the whole line
 */
public record Message(String file, int line, int column, Severity severity, String text) {
  /** An error stops the work, a warning doubts the input, and a note states an assumption. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Message error(Path file, int line, String text) {
    return new Message(file.toString(), line, 0, Severity.ERROR, text);
  }

  public static Message warning(Path file, int line, String text) {
    return new Message(file.toString(), line, 0, Severity.WARNING, text);
  }

  public static Message note(Path file, int line, String text) {
    return new Message(file.toString(), line, 0, Severity.NOTE, text);
  }

  /** Puts a piece of the user's text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(60)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted.append(quoted.length() <= text.length() ? "...'" : "'").toString();
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The form that compilers use and editors follow: {@code file:line:column: error: text}. */
  @Override
  public String toString() {
    String place = line == 0 ? "" : column == 0 ? ":" + line : ":" + line + ":" + column;
    return file + place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + text;
  }
}
