package org.simpol.dsl;

import java.nio.file.Path;
import java.util.List;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.model.Issue;

/** An issue as a test states it: its code, the text that it marks, and its words. */
public record Marked(String code, boolean isError, String marked, String text) {
  public static final Path FILE = Path.of("test.netplan");

  public static List<Marked> in(String text) {
    return new NetplanDocument(FILE, text).issues().stream().map(issue -> of(issue, text)).toList();
  }

  private static Marked of(Issue issue, String text) {
    int offset = issue.place().offset();
    return new Marked(
        issue.code(),
        issue.isError(),
        text.substring(offset, offset + issue.place().length()),
        issue.text());
  }
}
