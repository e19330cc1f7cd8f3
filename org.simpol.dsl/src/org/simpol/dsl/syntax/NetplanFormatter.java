package org.simpol.dsl.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.netplan.Policy;
import org.simpol.dsl.netplan.Quantity;
import org.simpol.dsl.syntax.Token.Kind;

/**
 * Lays a file out: a line for each statement and setting, single blanks, at most one empty line in
 * a row. Only blanks change. Comments stay where they are, and so do the line breaks that an author
 * made within a statement.
 */
public final class NetplanFormatter {
  private static final String INDENT = "  ";

  /** How a token relates to the code before it, where the tokens alone do not tell. */
  private enum Start {
    STATEMENT,
    SETTING,
    QUANTITY,
    NONE
  }

  private final String text;
  private final String lineEnd;
  private final List<Token> tokens;
  private final Map<Integer, Start> starts = new HashMap<>();
  private boolean inPolicy;

  private NetplanFormatter(Network network) {
    text = NodeModelUtils.getNode(network).getRootNode().getText();
    lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    tokens = Tokenizer.tokens(text).stream().filter(token -> token.kind() != Kind.SPACE).toList();
    network.eAllContents().forEachRemaining(this::noteStart);
  }

  /** The whole text of a network that was parsed without syntax errors, laid out. */
  public static String format(Network network) {
    return new NetplanFormatter(network).layOut();
  }

  private void noteStart(EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    if (element.eContainer() instanceof Network) {
      starts.put(node.getOffset(), Start.STATEMENT);
    } else if (element.eContainer() instanceof Policy) {
      starts.put(node.getOffset(), Start.SETTING);
    } else if (element instanceof Quantity) {
      starts.put(node.getOffset(), Start.QUANTITY);
    }
  }

  private String layOut() {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      out.append(i == 0 ? "" : gapBefore(i));
      out.append(token.kind() == Kind.LINE_COMMENT ? token.text().stripTrailing() : token.text());
      inPolicy = token.text().equals("{") || (inPolicy && !token.text().equals("}"));
    }
    return out.append(tokens.isEmpty() ? "" : lineEnd).toString();
  }

  private String gapBefore(int index) {
    Token last = tokens.get(index - 1);
    Token token = tokens.get(index);
    String gap = text.substring(last.end(), token.offset());
    int breaks = (int) (gap + " ").lines().count() - 1;
    boolean closes = token.text().equals("}");
    if (token.isComment() && breaks == 0) {
      // Comments at the ends of lines are often lined up by hand.
      return gap.isEmpty() || !gap.chars().allMatch(c -> c == ' ') ? " " : gap;
    } else if (closes || startOf(token) == Start.STATEMENT || startOf(token) == Start.SETTING) {
      breaks = Math.max(breaks, 1);
    } else if (token.text().equals("{") && !last.isComment()) {
      breaks = 0;
    }
    if (breaks > 0) {
      boolean empty = breaks > 1 && !closes && !last.text().equals("{");
      return lineEnd.repeat(empty ? 2 : 1) + indent(index);
    }
    // Where no quantity starts, a word that touches a number is the rest of a name such as 5G.
    boolean oneName =
        gap.isEmpty()
            && last.kind() == Kind.NUMBER
            && token.kind() == Kind.WORD
            && startOf(last) != Start.QUANTITY;
    return oneName || last.text().equals("(") || List.of(",", ":", ")", "%").contains(token.text())
        ? ""
        : " ";
  }

  /** A comment on a line of its own is indented as the code that follows it. */
  private String indent(int index) {
    int code = index;
    while (code < tokens.size() && tokens.get(code).isComment()) {
      code++;
    }
    if (code == tokens.size() || startOf(tokens.get(code)) == Start.STATEMENT) {
      return "";
    } else if (tokens.get(code).text().equals("}")) {
      return code == index ? "" : INDENT;
    }
    return INDENT.repeat(inPolicy && startOf(tokens.get(code)) != Start.SETTING ? 2 : 1);
  }

  private Start startOf(Token token) {
    return starts.getOrDefault(token.offset(), Start.NONE);
  }
}
