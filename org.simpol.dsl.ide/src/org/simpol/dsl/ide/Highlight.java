package org.simpol.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Keywords;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.StatementScan;
import org.simpol.dsl.syntax.Token;
import org.simpol.dsl.syntax.Word;
import org.simpol.model.Units;

/** A span to colour. A word is coloured by its part, so a node called "max" is no keyword. */
public record Highlight(Span span, Style style) {
  static List<Highlight> in(StatementScan scan) {
    List<Highlight> highlights = new ArrayList<>();
    for (Statement statement : scan.statements()) {
      for (Word word : statement.words()) {
        Style style = styleOf(word, statement);
        if (style != null) {
          highlights.add(new Highlight(Span.of(word), style));
        }
      }
    }
    for (Token comment : scan.comments()) {
      highlights.add(new Highlight(Span.between(comment.offset(), comment.end()), Style.COMMENT));
    }
    highlights.sort(Comparator.comparingInt(highlight -> highlight.span().offset()));
    return highlights;
  }

  private static @Nullable Style styleOf(Word word, Statement statement) {
    Role role = word.role();
    if (role == null) {
      return styleAfterError(word);
    }
    return switch (role) {
      case STATEMENT, KEYWORD -> word.token().kind() == Token.Kind.WORD ? Style.KEYWORD : null;
      case NEW_NAME ->
          statement.keyword().equals("node")
              ? Style.NODE
              : statement.keyword().equals("link") ? Style.LINK : Style.NAME;
      case NODE -> Style.NODE;
      case LINK -> Style.LINK;
      case TAG, SITE -> Style.TAG;
      case COLUMN -> Style.KEYWORD;
      case FILE, HEADING -> Style.STRING;
      case NUMBER, AMOUNT, ADDRESS -> Style.NUMBER;
      case STATED_UNIT -> Style.UNIT;
      case UNIT -> Units.isUnit(word.text()) ? Style.UNIT : null;
    };
  }

  /** The rest of a line keeps most of its colours while its start is being typed. */
  private static @Nullable Style styleAfterError(Word word) {
    return switch (word.token().kind()) {
      case NUMBER -> Style.NUMBER;
      case WORD -> Keywords.contains(word.text()) ? Style.KEYWORD : null;
      default -> word.text().startsWith("\"") ? Style.STRING : null;
    };
  }
}
