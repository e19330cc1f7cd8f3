package org.simpol.dsl.syntax;

import java.util.Iterator;
import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.parser.antlr.NetplanParser;
import org.simpol.dsl.parser.antlr.internal.InternalNetplanParser;

/** Parses a whole file from our own tokens, with one error for each broken statement. */
public final class TolerantParser extends NetplanParser {
  /** Beyond this many, the file is hardly a .netplan at all. */
  private static final int MOST_ERRORS = 200;

  /** The parser that Xtext made for the parse that this thread is in. */
  private static final ThreadLocal<StatementParser> RUNNING = new ThreadLocal<>();

  @Override
  protected IParseResult doParse(
      String rule, CharStream in, NodeModelBuilder nodes, int lookAhead) {
    try {
      IParseResult result = super.doParse(rule, in, nodes, lookAhead);
      List<Integer> broken = RUNNING.get().brokenStatements();
      if (broken.isEmpty()) {
        return result;
      }
      String text = result.getRootNode().getText();
      Expectations atStart = Expectations.atStart(getGrammarAccess().getGrammar());
      for (int start : broken.subList(0, Math.min(broken.size(), MOST_ERRORS))) {
        SyntaxError error = SyntaxError.find(atStart, text, start);
        ILeafNode leaf =
            NodeModelUtils.findLeafNodeAtOffset(result.getRootNode(), error.token().offset());
        String[] data = error.replacement().stream().toArray(String[]::new);
        nodes.setSyntaxError(leaf, new SyntaxErrorMessage(error.text(), IssueCodes.SYNTAX, data));
      }
      return new ParseResult(result.getRootASTElement(), result.getRootNode(), true);
    } finally {
      RUNNING.remove();
    }
  }

  @Override
  protected InternalNetplanParser createParser(XtextTokenStream stream) {
    RUNNING.set(new StatementParser(stream, getGrammarAccess()));
    return RUNNING.get();
  }

  /** Parsing only the changed part would skip the recovery between statements. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  @Override
  protected TokenSource createLexer(CharStream stream) {
    Iterator<Token> tokens = Tokenizer.tokens(stream.substring(0, stream.size() - 1)).iterator();
    return new TokenSource() {
      @Override
      public org.antlr.runtime.Token nextToken() {
        if (!tokens.hasNext()) {
          return org.antlr.runtime.Token.EOF_TOKEN;
        }
        Token token = tokens.next();
        CommonToken next = new CommonToken(Keywords.typeOf(token), token.text());
        next.setStartIndex(token.offset());
        next.setStopIndex(token.end() - 1);
        return next;
      }

      @Override
      public String getSourceName() {
        return stream.getSourceName();
      }
    };
  }
}
