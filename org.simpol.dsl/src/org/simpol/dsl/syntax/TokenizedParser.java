package org.simpol.dsl.syntax;

import java.util.Iterator;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.simpol.dsl.parser.antlr.NetplanParser;

/** The generated parser, fed by our own {@link Tokenizer}. */
public final class TokenizedParser extends NetplanParser {

  @Override
  protected NodeModelBuilder createNodeModelBuilder() {
    return new NodeModelBuilder();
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
