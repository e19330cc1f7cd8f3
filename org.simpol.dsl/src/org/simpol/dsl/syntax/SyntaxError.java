package org.simpol.dsl.syntax;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.syntax.Expectations.Expected;
import org.simpol.dsl.syntax.Expectations.Move;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Token.Kind;
import org.simpol.model.Spelling;
import org.simpol.model.Units;
import org.simpol.model.files.LineIndex;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/**
 * What is wrong with a statement, in a planner's words.
 *
 * @param replacement what the token was probably meant to be
 */
record SyntaxError(Token token, String text, Optional<String> replacement) {
  private SyntaxError(Token token, String text) {
    this(token, text, Optional.empty());
  }

  /**
   * Reports one error for each broken statement, and returns the text with blanks in its place. It
   * goes on at the next line that starts a statement.
   */
  static String removeBrokenStatements(Path file, String text, Messages messages) {
    List<Token> code = Tokenizer.tokens(text).stream().filter(Token::isCode).toList();
    LineIndex lines = new LineIndex(text);
    StringBuilder sound = new StringBuilder(text);
    Expectations earlier = StatementScan.START;
    Expectations expected = earlier;
    int start = 0;
    for (int at = 0; at < code.size() || !expected.isComplete(); ) {
      Move move = at < code.size() ? expected.move(code.get(at)) : null;
      if (move != null && move.role() != null) {
        start = move.role() == Role.STATEMENT ? at : start;
        earlier = expected;
        expected = move.next();
        at++;
        continue;
      }
      List<Token> read = code.subList(start, at);
      SyntaxError error =
          move == null
              ? missing(code.get(at - 1), expected, null)
              : explain(text, read, earlier, expected, code.get(at));
      Place place = lines.place(file, error.token.offset(), error.token.text().length());
      messages.error(
          MessageCodes.SYNTAX,
          place,
          error.text,
          error.replacement.stream().toArray(String[]::new));
      int from = code.get(expected.isComplete() ? at : start).offset();
      while (at < code.size() && !startsStatement(text, code, at)) {
        at++;
      }
      PlainDemandReader.blank(sound, from, code.get(at - 1).end());
      start = at;
      expected = StatementScan.START;
    }
    return sound.toString();
  }

  private static boolean startsStatement(String text, List<Token> code, int at) {
    return at > 0
        && Keywords.STATEMENTS.contains(code.get(at).text())
        && onNewLine(text, code.get(at - 1), code.get(at));
  }

  private static SyntaxError explain(
      String text, List<Token> read, Expectations earlier, Expectations expected, Token found) {
    if (found.kind() == Kind.INVALID) {
      return invalid(found, expected);
    } else if (read.isEmpty()) {
      return unexpected(found, expected, true);
    }
    Token last = read.get(read.size() - 1);
    Token before = read.get(Math.max(0, read.size() - 2));
    if (before.kind() == Kind.NUMBER
        && last.kind() == Kind.WORD
        && !Units.isUnit(last.text())
        && !Keywords.contains(last.text())
        && !Keywords.contains(found.text())) {
      // The parser took this word for a unit, and stumbled only over what follows it.
      return unexpected(last, earlier, onNewLine(text, before, last));
    } else if (last.kind() == Kind.NUMBER && isDecimalComma(text, last, found)) {
      return new SyntaxError(
          found, "Write numbers with a decimal point and without separators, as in 2.5 or 1500.");
    }
    boolean newLine = onNewLine(text, last, found);
    if (!expected.isComplete() && newLine && Keywords.STATEMENTS.contains(found.text())) {
      return missing(last, expected, null);
    } else if (Names.RESERVED.contains(found.text()) && takesName(expected)) {
      return new SyntaxError(
          found,
          "Put " + quote(found.text()) + " in double quotes to use it as a name.",
          Optional.of(Names.quote(found.text())));
    } else if (read.get(0).text().equals("node")
        && expected.isComplete()
        && !newLine
        && found.kind() != Kind.SYMBOL
        && !isMistypedOption(found, expected)) {
      return new SyntaxError(
          found,
          "Put a comma between two nodes, or double quotes round a name that has blanks in it.");
    }
    return expected.isComplete() || closest(found, expected).isPresent()
        ? unexpected(found, expected, newLine)
        : missing(last, expected, found);
  }

  private static SyntaxError missing(Token last, Expectations expected, @Nullable Token found) {
    String wanted = "Expected " + describe(expected) + " after " + quote(last.text());
    return found == null
        ? new SyntaxError(last, wanted + ".")
        : new SyntaxError(found, wanted + ", but found " + quote(found.text()) + ".");
  }

  private static SyntaxError unexpected(Token found, Expectations expected, boolean newLine) {
    Optional<String> meant = closest(found, expected);
    String advice =
        meant.isPresent()
            ? Spelling.didYouMean(meant)
            : newLine && expected.isComplete()
                ? " A statement starts with " + Spelling.oneOf(Keywords.STATEMENTS) + "."
                : " Expected " + describe(expected) + ".";
    return new SyntaxError(found, quote(found.text()) + " does not belong here." + advice, meant);
  }

  private static SyntaxError invalid(Token found, Expectations expected) {
    String character = found.text();
    if (character.startsWith("\"")) {
      return new SyntaxError(found, "The closing double quote is missing on this line.");
    } else if (character.startsWith("/*")) {
      return new SyntaxError(found, "This comment is never closed with */.");
    } else if (character.equals("#")) {
      return new SyntaxError(found, "A comment starts with //, not with #.", Optional.of("//"));
    } else if ("'`‘’“”„«»".contains(character)) {
      return new SyntaxError(found, "Quote with straight double quotes, as in \"Los Angeles\".");
    }
    int code = character.codePointAt(0);
    boolean visible = !Character.isISOControl(code) && Character.getType(code) != Character.FORMAT;
    String shown = visible ? quote(character) : String.format("The character U+%04X", code);
    return new SyntaxError(
        found, shown + " does not belong here. Expected " + describe(expected) + ".");
  }

  /** A short word, or one with a capital, is more likely the rest of a name. */
  private static boolean isMistypedOption(Token found, Expectations expected) {
    return found.text().matches("[a-z]{4,}") && closest(found, expected).isPresent();
  }

  private static Optional<String> closest(Token found, Expectations expected) {
    return found.kind() != Kind.WORD
        ? Optional.empty()
        : Spelling.closest(
            found.text(),
            expected.options().stream()
                .map(Expected::keyword)
                .filter(word -> word.length() > 1 && Character.isLetter(word.charAt(0)))
                .toList());
  }

  private static String describe(Expectations expected) {
    return Spelling.oneOf(
        expected.options().stream()
            .filter(option -> option.role() != Role.NEW_NAME || !expected.allows(Role.NODE))
            .filter(option -> !List.of("α", "β").contains(option.keyword()))
            .map(SyntaxError::describe)
            .distinct()
            .toList());
  }

  private static String describe(Expected option) {
    return switch (option.role()) {
      case STATEMENT -> "a new statement";
      case KEYWORD -> "'" + option.keyword() + "'";
      case NEW_NAME -> "a name";
      case NODE -> "a node";
      case LINK -> "the name of a link";
      case TAG -> "a tag";
      case FILE -> "a file name in double quotes";
      case NUMBER -> "a number";
      case SITE -> "the name of a site";
      case COLUMN -> "what the column holds, such as size";
      case HEADING -> "the column's heading in double quotes";
      case ADDRESS -> "an IP address";
      case UNIT, STATED_UNIT -> "a unit";
      case AMOUNT ->
          switch (option.units()) {
            case RATE -> "a rate such as 10 Gbps";
            case DELAY -> "a delay such as 8 ms";
            case TIME -> "a time such as 30 s";
          };
    };
  }

  private static boolean takesName(Expectations expected) {
    return expected.options().stream().anyMatch(option -> option.role().isName());
  }

  private static boolean isDecimalComma(String text, Token number, Token found) {
    return found.text().equals(",")
        && found.offset() == number.end()
        && found.end() < text.length()
        && Character.isDigit(text.charAt(found.end()));
  }

  private static boolean onNewLine(String text, Token last, Token next) {
    return text.substring(last.end(), next.offset()).chars().anyMatch(c -> c == '\n' || c == '\r');
  }
}
