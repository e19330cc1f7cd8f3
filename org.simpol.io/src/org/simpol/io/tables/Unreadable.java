package org.simpol.io.tables;

import java.nio.file.Path;
import java.util.List;
import org.simpol.model.files.Message;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Place;

/** A cell, a row or a whole table cannot be read. The message is for the user. */
public class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  /** Takes 0 for the line if the whole file is at fault. */
  public Unreadable(int line, String message) {
    super(message, null, false, false);
    this.line = line;
  }

  public Message in(Path file) {
    return new Message(
        MessageCodes.TABLE,
        Message.Severity.ERROR,
        Place.line(file, line),
        String.valueOf(getMessage()),
        List.of());
  }
}
