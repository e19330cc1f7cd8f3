package org.simpol.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.simpol.dsl.syntax.Token.Kind;
import org.simpol.model.Units;
import org.simpol.model.files.TextFiles;

/** Cuts any text into tokens, in one pass. It stands in for the lexer that Xtext generates. */
public final class Tokenizer {
  private static final List<String> SYMBOLS =
      List.of("<->", "->", "--", ",", ":", "(", ")", "{", "}", "%");

  private final String text;

  public Tokenizer(String text) {
    this.text = text;
  }

  /** All tokens, blanks and comments included. */
  public static List<Token> tokens(String text) {
    Tokenizer tokenizer = new Tokenizer(text);
    List<Token> tokens = new ArrayList<>();
    for (int offset = 0; offset < text.length(); offset = tokens.get(tokens.size() - 1).end()) {
      tokens.add(tokenizer.tokenAt(offset));
    }
    return tokens;
  }

  /** The token that starts at an offset before the end of the text. */
  public Token tokenAt(int start) {
    if (TextFiles.isSpace(at(start))) {
      int end = start;
      while (TextFiles.isSpace(at(end))) {
        end++;
      }
      return token(Kind.SPACE, start, end);
    } else if (text.startsWith("//", start)) {
      return token(Kind.LINE_COMMENT, start, endOfLine(start));
    } else if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0
          ? token(Kind.INVALID, start, text.length())
          : token(Kind.BLOCK_COMMENT, start, close + 2);
    } else if (at(start) == '"') {
      return string(start);
    }
    int address = endOfIpv6(start);
    if (address > start) {
      return token(Kind.IPV6, start, address);
    }
    int number = endOfNumber(start);
    int word = endOfWord(start);
    // In 10Gbps the number ends before its unit; 10.0.0.1 and 2nd-floor are words.
    if (number > start && (word <= number || Units.isUnit(text.substring(number, word)))) {
      return token(Kind.NUMBER, start, number);
    } else if (word > start) {
      return token(Kind.WORD, start, word);
    }
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, start)) {
        return new Token(Kind.SYMBOL, start, symbol);
      }
    }
    return token(Kind.INVALID, start, text.offsetByCodePoints(start, 1));
  }

  private Token string(int start) {
    int end = start + 1;
    while (!endsLine(end) && at(end) != '"') {
      end += at(end) == '\\' && !endsLine(end + 1) ? 2 : 1;
    }
    return endsLine(end) ? token(Kind.INVALID, start, end) : token(Kind.STRING, start, end + 1);
  }

  private int endOfNumber(int start) {
    int digits = at(start) == '-' || at(start) == '+' ? start + 1 : start;
    int end = endOfDigits(digits);
    if (at(end) == '.' && endOfDigits(end + 1) > end + 1) {
      end = endOfDigits(end + 1);
    }
    if (end == digits) {
      return start;
    }
    int exponent = at(end + 1) == '-' || at(end + 1) == '+' ? end + 2 : end + 1;
    boolean scaled = (at(end) == 'e' || at(end) == 'E') && endOfDigits(exponent) > exponent;
    return scaled ? endOfDigits(exponent) : end;
  }

  /** It takes two colons, and a statement has but one, after its name. */
  private int endOfIpv6(int start) {
    int end = start;
    int colons = 0;
    for (; at(end) == ':' || (at(end) < 0x80 && Character.digit(at(end), 16) >= 0); end++) {
      colons += at(end) == ':' ? 1 : 0;
    }
    boolean prefix = at(end) == '/' && endOfDigits(end + 1) > end + 1;
    return colons < 2 ? start : prefix ? endOfDigits(end + 1) : end;
  }

  private int endOfDigits(int start) {
    int end = start;
    while (at(end) >= '0' && at(end) <= '9') {
      end++;
    }
    return end;
  }

  /** A hyphen or dot belongs to a word only between two of its letters or digits. */
  private int endOfWord(int start) {
    int end = start;
    while (isWordPart(at(end))
        || (end > start && (at(end) == '-' || at(end) == '.') && isWordPart(at(end + 1)))) {
      end += Character.charCount(at(end));
    }
    boolean perSecond = end > start && text.startsWith("/s", end) && !isWordPart(at(end + 2));
    return perSecond ? end + 2 : end;
  }

  private int endOfLine(int start) {
    int end = start;
    while (!endsLine(end)) {
      end++;
    }
    return end;
  }

  private boolean endsLine(int offset) {
    return offset >= text.length() || at(offset) == '\n' || at(offset) == '\r';
  }

  private int at(int offset) {
    return offset < text.length() ? text.codePointAt(offset) : -1;
  }

  private Token token(Kind kind, int start, int end) {
    return new Token(kind, start, text.substring(start, end));
  }

  /** Many scripts need combining marks, and Persian and Indic ones the two joiners. */
  private static boolean isWordPart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || c == '_'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || c == 0x200C
        || c == 0x200D;
  }
}
