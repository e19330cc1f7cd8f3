package org.simpol.dsl.syntax;

import java.util.List;
import org.simpol.dsl.syntax.Expectations.Role;

/** The words of a statement, which may be broken or half typed. There is at least one. */
public record Statement(List<Word> words) {
  /** The word that starts it, such as "link". */
  public String keyword() {
    return words.get(0).text();
  }

  public int offset() {
    return words.get(0).offset();
  }

  public int end() {
    return last().end();
  }

  public Word last() {
    return words.get(words.size() - 1);
  }

  public List<Word> words(Role role) {
    return words.stream().filter(word -> word.role() == role).toList();
  }

  public boolean has(String keyword) {
    return words.stream().anyMatch(word -> word.is(keyword));
  }
}
