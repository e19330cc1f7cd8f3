package org.simpol.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenStream;
import org.simpol.dsl.parser.antlr.internal.InternalNetplanParser;
import org.simpol.dsl.services.NetplanGrammarAccess;

/**
 * The generated parser with another recovery: it notes which statements are broken, and goes on at
 * the next line that starts one. The generated recovery guesses tokens, and gives up the rest of
 * the file at the first unknown word.
 */
final class StatementParser extends InternalNetplanParser {
  private final List<Integer> brokenStatements = new ArrayList<>();
  private int statementOffset;
  private boolean broken;

  StatementParser(TokenStream input, NetplanGrammarAccess grammar) {
    super(input, grammar);
  }

  /** The offsets at which statements with an error start. */
  List<Integer> brokenStatements() {
    return brokenStatements;
  }

  @Override
  protected void enterRule() {
    if (isBetweenStatements()) {
      endStatement();
    }
  }

  @Override
  protected void afterParserOrEnumRuleCall() {
    super.afterParserOrEnumRuleCall();
    if (isBetweenStatements()) {
      endStatement();
    }
  }

  /** Only the entry rule's call of the rule Network is on the stack. */
  private boolean isBetweenStatements() {
    return state._fsp == 0;
  }

  private void endStatement() {
    if (broken || !atStatement()) {
      brokenStatements.add(statementOffset);
      while (input.LA(1) != EOF && !(atStatement() && atLineStart())) {
        input.consume();
      }
      appendSkippedTokens();
    }
    broken = false;
    statementOffset = ((CommonToken) input.LT(1)).getStartIndex();
  }

  @Override
  public void recover(IntStream stream, RecognitionException error) {
    broken = true;
    // A loop that fails twice on one token would do so for ever.
    if (state.lastErrorIndex == input.index() && !atStatement()) {
      input.consume();
    }
    state.lastErrorIndex = input.index();
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow)
      throws RecognitionException {
    throw new MismatchedTokenException(type, stream);
  }

  private boolean atStatement() {
    return input.LA(1) == EOF || Keywords.STATEMENTS.contains(input.LT(1).getText());
  }

  private boolean atLineStart() {
    for (int i = input.LT(1).getTokenIndex() - 1;
        i >= 0 && input.get(i).getChannel() == HIDDEN;
        i--) {
      if (input.get(i).getText().contains("\n") || input.get(i).getText().contains("\r")) {
        return true;
      }
    }
    return false;
  }
}
