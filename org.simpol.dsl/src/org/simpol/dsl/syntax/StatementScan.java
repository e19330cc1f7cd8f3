package org.simpol.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.syntax.Expectations.Move;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Token.Kind;
import org.simpol.model.files.TextFiles;

/**
 * A text cut into statements, with the part that the grammar gives to each word. It builds no model
 * and takes any text, so an editor can have one for every keystroke.
 */
public final class StatementScan {
  /** What may start a statement. */
  public static final Expectations START = Expectations.atStart(Parsing.grammar());

  private final String text;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Token> comments = new ArrayList<>();

  public StatementScan(String text) {
    this.text = text;
    List<Token> code = new ArrayList<>();
    for (Token token : Tokenizer.tokens(text)) {
      if (token.isComment() || (token.kind() == Kind.INVALID && token.text().startsWith("/*"))) {
        comments.add(token);
      } else if (token.isCode()) {
        code.add(token);
      }
    }
    List<Word> words = new ArrayList<>();
    Expectations state = START;
    for (int i = 0; i < code.size(); i++) {
      Token token = code.get(i);
      Move move = state.move(token);
      if (interrupts(token, move, i + 1 < code.size() ? code.get(i + 1) : null)) {
        move = START.move(token);
      }
      if (i == 0 || move.role() == Role.STATEMENT) {
        words = new ArrayList<>();
        statements.add(new Statement(words));
      }
      add(words, new Word(token, move.role(), move.next()));
      state = move.next();
    }
  }

  /** Whether a token starts a statement though the one before it is not whole. */
  private boolean interrupts(Token token, Move move, @Nullable Token following) {
    return move.role() != Role.STATEMENT
        && Keywords.STATEMENTS.contains(token.text())
        && startsLine(token.offset())
        && (move.role() == null || (following != null && move.next().after(following).isDeadEnd()));
  }

  private static void add(List<Word> words, Word word) {
    int end = words.size() - 1;
    Word last = end < 0 ? word : words.get(end);
    if (word.isName()
        && last.isName()
        && last.token().kind() == Kind.NUMBER
        && last.end() == word.offset()) {
      words.set(
          end,
          new Word(
              new Token(Kind.WORD, last.offset(), last.text() + word.text()),
              last.role(),
              word.next()));
      return;
    } else if (word.is(":")) {
      words.set(end, new Word(last.token(), Role.NEW_NAME, last.next()));
    }
    words.add(word);
  }

  public String text() {
    return text;
  }

  public List<Statement> statements() {
    return statements;
  }

  public List<Token> comments() {
    return comments;
  }

  /** The last statement that starts at or before an offset. */
  public Optional<Statement> statementFrom(int offset) {
    int low = 0;
    int high = statements.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (statements.get(middle).offset() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? Optional.empty() : Optional.of(statements.get(low - 1));
  }

  /** The word under a caret, or just before it. Of two that touch, a name is preferred. */
  public Optional<Word> wordAt(int offset) {
    return statementFrom(offset).stream()
        .flatMap(statement -> statement.words().stream())
        .filter(word -> word.offset() <= offset && offset <= word.end())
        .reduce((before, under) -> before.isName() ? before : under);
  }

  /** Whether only blanks stand before an offset on its line. */
  public boolean startsLine(int offset) {
    int start = offset;
    while (start > 0 && !isLineEnd(start - 1) && TextFiles.isSpace(text.charAt(start - 1))) {
      start--;
    }
    return start == 0 || isLineEnd(start - 1);
  }

  public int startOfLine(int offset) {
    int start = offset;
    while (start > 0 && !isLineEnd(start - 1)) {
      start--;
    }
    return start;
  }

  public int endOfLine(int offset) {
    int end = offset;
    while (end < text.length() && !isLineEnd(end)) {
      end++;
    }
    return end;
  }

  /** The line end that the text uses. */
  public String lineEnd() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  private boolean isLineEnd(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }
}
