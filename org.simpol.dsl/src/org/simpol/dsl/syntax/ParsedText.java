package org.simpol.dsl.syntax;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.simpol.dsl.netplan.NetplanFactory;
import org.simpol.dsl.netplan.Network;
import org.simpol.model.files.Limits;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/**
 * What the parser makes of a text. After an error, the network holds the sound statements.
 *
 * @param plainDemands the statements that are left out of the network, to save time and memory
 */
public record ParsedText(Network network, List<PlainDemand> plainDemands) {
  /** A longer text goes through the {@link PlainDemandReader} first. */
  public static final int LONG_TEXT = 1_000_000;

  /** Parses a text of any length. */
  public static ParsedText of(Path file, String text, Messages issues) {
    if (text.length() <= LONG_TEXT) {
      return new ParsedText(whole(file, text, issues), List.of());
    }
    PlainDemandReader reader = new PlainDemandReader(text);
    if (reader.restSize() > Limits.PARSED_WORDS) {
      issues.error(
          MessageCodes.TOO_LARGE,
          Place.line(file, 0),
          Limits.tooMany("words besides the demands without rules", Limits.PARSED_WORDS)
              + " A table takes demands with max hops and max delay too.");
      return new ParsedText(NetplanFactory.eINSTANCE.createNetwork(), List.of());
    }
    return new ParsedText(whole(file, reader.rest(), issues), reader.demands());
  }

  /** Parses every statement of a text, which takes a hundred times its memory. */
  public static Network whole(Path file, String text, Messages issues) {
    IParseResult parse = Parsing.parse(text);
    if (parse.hasSyntaxErrors()) {
      // The generated recovery guesses tokens, and gives up the file at the first unknown word.
      String sound = SyntaxError.removeBrokenStatements(file, text, issues);
      parse = Parsing.parse(sound);
    }
    for (INode node : parse.getSyntaxErrors()) {
      issues.error(
          MessageCodes.SYNTAX, Syntax.place(file, node), node.getSyntaxErrorMessage().getMessage());
    }
    return (Network) parse.getRootASTElement();
  }
}
