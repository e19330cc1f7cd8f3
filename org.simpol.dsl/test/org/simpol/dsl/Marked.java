package org.simpol.dsl;

import java.nio.file.Path;
import java.util.List;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;

/** An issue as a test states it: its code, the text that it marks, and its words. */
public record Marked(String code, boolean isError, String marked, String text) {
  public static final Path FILE = Path.of("test.netplan");

  public static List<Marked> in(String text) {
    return messagesIn(text).stream().map(message -> of(message, text)).toList();
  }

  public static List<Message> messagesIn(String text) {
    try {
      return NetplanReader.read(FILE, text).messages();
    } catch (BadInputException e) {
      return e.messages();
    }
  }

  private static Marked of(Message issue, String text) {
    int offset = issue.place().offset();
    return new Marked(
        issue.code(),
        issue.isError(),
        text.substring(offset, offset + issue.place().length()),
        issue.text());
  }
}
