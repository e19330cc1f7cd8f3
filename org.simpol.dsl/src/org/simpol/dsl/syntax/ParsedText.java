package org.simpol.dsl.syntax;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.simpol.dsl.NetplanStandaloneSetup;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.netplan.NetplanFactory;
import org.simpol.dsl.netplan.Network;

/**
 * What the parser makes of a text. After an error, the network holds as much as could be read.
 *
 * @param plainDemands the statements that are left out of the network, to save time and memory
 */
public record ParsedText(Network network, List<PlainDemand> plainDemands) {
  /** A longer text goes through the {@link Sieve} first. */
  public static final int LONG_TEXT = 1_000_000;

  /** Parses a text of any length. */
  public static ParsedText of(Path file, String text, Issues issues) {
    if (text.length() <= LONG_TEXT) {
      return new ParsedText(whole(file, text, issues), List.of());
    }
    Sieve sieve = new Sieve(text);
    if (sieve.restSize() > Limits.PARSED_WORDS) {
      issues.error(
          IssueCodes.TOO_LARGE,
          Place.line(file, 0),
          Limits.tooMany("words besides the demands without rules", Limits.PARSED_WORDS)
              + " A table takes demands with max hops and max delay too.");
      return new ParsedText(NetplanFactory.eINSTANCE.createNetwork(), List.of());
    }
    return new ParsedText(whole(file, sieve.rest(), issues), sieve.demands());
  }

  /** Parses every statement of a text, which takes a hundred times its memory. */
  public static Network whole(Path file, String text, Issues issues) {
    IParseResult parse = NetplanStandaloneSetup.parse(file, text).getParseResult();
    for (INode node : parse.getSyntaxErrors()) {
      SyntaxErrorMessage error = node.getSyntaxErrorMessage();
      String[] replacements = error.getIssueData() == null ? new String[0] : error.getIssueData();
      issues.error(IssueCodes.SYNTAX, Place.of(file, node), error.getMessage(), replacements);
    }
    return (Network) parse.getRootASTElement();
  }
}
