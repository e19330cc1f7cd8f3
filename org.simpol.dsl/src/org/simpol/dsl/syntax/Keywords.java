package org.simpol.dsl.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.util.Strings;
import org.simpol.dsl.parser.antlr.internal.InternalNetplanParser;

/** The keywords and symbols of the grammar, with the generated parser's numbers for them. */
public final class Keywords {
  /** The words that start a statement. */
  public static final List<String> STATEMENTS =
      List.of(
          "network",
          "units",
          "node",
          "nodes",
          "link",
          "links",
          "demand",
          "demands",
          "matrices",
          "risk",
          "policy");

  private static final Map<String, Integer> TYPES = types();

  private Keywords() {}

  private static Map<String, Integer> types() {
    Map<String, Integer> types = new HashMap<>();
    for (int type = 0; type < InternalNetplanParser.tokenNames.length; type++) {
      String name = InternalNetplanParser.tokenNames[type];
      if (name.startsWith("'")) {
        types.put(Strings.convertFromJavaString(name.substring(1, name.length() - 1), true), type);
      }
    }
    return types;
  }

  public static boolean contains(String text) {
    return TYPES.containsKey(text);
  }

  /** The generated parser's number for a token. */
  static int typeOf(Token token) {
    return switch (token.kind()) {
      case WORD, SYMBOL -> TYPES.getOrDefault(token.text(), InternalNetplanParser.RULE_ID);
      case NUMBER -> InternalNetplanParser.RULE_NUMBER;
      case IPV6 -> InternalNetplanParser.RULE_IPV6;
      case STRING -> InternalNetplanParser.RULE_STRING;
      case LINE_COMMENT -> InternalNetplanParser.RULE_SL_COMMENT;
      case BLOCK_COMMENT -> InternalNetplanParser.RULE_ML_COMMENT;
      case SPACE -> InternalNetplanParser.RULE_WS;
      case INVALID -> InternalNetplanParser.RULE_ANY_OTHER;
    };
  }
}
