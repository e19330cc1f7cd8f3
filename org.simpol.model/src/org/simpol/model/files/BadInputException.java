package org.simpol.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A file cannot be used. The messages say where and why, and are all that the user should see. */
public final class BadInputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Message> messages;

  /** Takes at least one error, and any warnings that were found with it. */
  public BadInputException(List<Message> messages) {
    super(messages.stream().map(Message::toString).collect(Collectors.joining("\n")));
    this.messages = List.copyOf(messages);
  }

  public BadInputException(Message error) {
    this(List.of(error));
  }

  /** One error on a line of a file, or on the whole file if the line is 0. */
  public BadInputException(Path file, int line, String text) {
    this(Message.error(file, line, text));
  }

  public List<Message> messages() {
    return messages;
  }
}
