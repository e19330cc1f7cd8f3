package org.simpol.dsl.syntax;

import org.jspecify.annotations.Nullable;
import org.simpol.dsl.syntax.Expectations.Role;

/**
 * A token of code with its part in a statement.
 *
 * @param role none from the first error of a statement to its end
 * @param next what may follow
 */
public record Word(Token token, @Nullable Role role, Expectations next) {
  public boolean isName() {
    return role != null && role.isName();
  }

  public boolean isKeyword() {
    return role == Role.KEYWORD || role == Role.STATEMENT;
  }

  /** Whether this is that keyword or symbol, and not a name that is spelled so. */
  public boolean is(String keyword) {
    return isKeyword() && text().equals(keyword);
  }

  /** The name that it spells. */
  public String name() {
    return Names.read(text());
  }

  public String text() {
    return token.text();
  }

  public int offset() {
    return token.offset();
  }

  public int end() {
    return token.end();
  }
}
