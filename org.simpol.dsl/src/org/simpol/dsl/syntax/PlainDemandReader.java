package org.simpol.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simpol.dsl.syntax.Expectations.Move;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Token.Kind;
import org.simpol.model.files.LineIndex;

/**
 * Takes the plain demands out of a text, in one pass. A script may write millions of them, and a
 * syntax tree would need kilobytes for each. What is left has the same offsets, lines and errors.
 */
public final class PlainDemandReader {
  /** The tokens of {@code demand name : A -> B 10 Gbps}. */
  private static final int LONGEST = 8;

  private final LineIndex lines;
  private final StringBuilder rest;
  private final List<PlainDemand> demands = new ArrayList<>();

  /** One string for each node and unit, however often it is written. */
  private final Map<String, String> names = new HashMap<>();

  private int restSize;

  public PlainDemandReader(String text) {
    lines = new LineIndex(text);
    rest = new StringBuilder(text);
    Tokenizer tokenizer = new Tokenizer(text);
    List<Token> statement = new ArrayList<>();
    Expectations state = StatementScan.START;
    boolean afterError = false;
    for (int offset = 0; offset < text.length(); ) {
      Token token = tokenizer.tokenAt(offset);
      offset = token.end();
      if (token.isComment()) {
        blank(rest, token.offset(), token.end());
      } else if (token.isCode()) {
        Move move = state.move(token);
        boolean interrupts = move.role() == null && token.text().equals("demand");
        if (interrupts || move.role() == Role.STATEMENT) {
          // The statement that shows another to be unfinished stays, so that the error does too.
          if (!interrupts && !afterError) {
            takeIfPlain(statement);
          }
          statement.clear();
          afterError = interrupts;
        }
        if (statement.size() <= LONGEST) {
          statement.add(token);
        }
        restSize++;
        state = interrupts ? StatementScan.START.after(token) : move.next();
      }
    }
    if (state.isComplete() && !afterError) {
      takeIfPlain(statement);
    }
  }

  /** Takes the tokens of a whole statement without a syntax error, or the first of a long one. */
  private void takeIfPlain(List<Token> words) {
    if (words.isEmpty() || !words.get(0).text().equals("demand")) {
      return;
    }
    int from = words.get(2).text().equals(":") ? 3 : 1;
    int size = from + 3;
    boolean hasUnit = words.size() == size + 2;
    if ((words.size() != size + 1 && !hasUnit)
        || words.get(from + 1).kind() != Kind.SYMBOL
        || words.get(size).kind() != Kind.NUMBER) {
      return;
    }
    String name = from == 1 ? null : Names.read(words.get(1).text());
    double value = Double.parseDouble(words.get(size).text());
    if ((name != null && name.isBlank()) || Double.isInfinite(value)) {
      return;
    }
    int start = words.get(0).offset();
    demands.add(
        new PlainDemand(
            name,
            name(words.get(from)),
            name(words.get(from + 2)),
            words.get(from + 1).text().equals("<->"),
            value,
            hasUnit ? name(words.get(size + 1)) : null,
            lines.lineAt(start) + 1,
            start));
    blank(rest, start, words.get(words.size() - 1).end());
    restSize -= words.size();
  }

  private String name(Token token) {
    return names.computeIfAbsent(token.text(), Names::read);
  }

  /** Puts blanks in place of a part of a text, but keeps its line ends. */
  static void blank(StringBuilder text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (text.charAt(i) != '\n' && text.charAt(i) != '\r') {
        text.setCharAt(i, ' ');
      }
    }
  }

  /** The demands that were taken out, in the order written. */
  public List<PlainDemand> demands() {
    return demands;
  }

  /** The text with blanks in place of those demands and of all comments. */
  public String rest() {
    return rest.toString();
  }

  /** The number of words, numbers and symbols in the rest. */
  public int restSize() {
    return restSize;
  }
}
