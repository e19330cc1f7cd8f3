package org.simpol.dsl.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.simpol.dsl.syntax.Token.Kind;

/** How a name is spelled in a .netplan. */
public final class Names {
  /** The only words that need quotes to be a name. */
  public static final Set<String> RESERVED = Set.of("node", "link", "demand");

  /** Any other backslash stands for itself, as in a Windows path. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");

  private Names() {}

  /** The name that a word or a quoted string stands for. Accents compare equal however typed. */
  public static String read(String spelling) {
    boolean quoted = spelling.length() > 1 && spelling.startsWith("\"") && spelling.endsWith("\"");
    return Normalizer.normalize(quoted ? unquote(spelling) : spelling, Normalizer.Form.NFC);
  }

  /** A name as it is written: in quotes only if it needs them. */
  public static String spell(String name) {
    List<Token> tokens = Tokenizer.tokens(name);
    boolean bare =
        tokens.size() == 1
            && (tokens.get(0).kind() == Kind.WORD || tokens.get(0).kind() == Kind.NUMBER)
            && Character.isLetterOrDigit(name.codePointAt(0))
            && !RESERVED.contains(name);
    return bare ? name : quote(name);
  }

  public static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** The text between the quotes of a string. */
  public static String unquote(String string) {
    return ESCAPE.matcher(string.substring(1, string.length() - 1)).replaceAll("$1");
  }
}
