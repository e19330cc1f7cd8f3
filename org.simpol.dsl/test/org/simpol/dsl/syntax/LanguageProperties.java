package org.simpol.dsl.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.parser.IParseResult;
import org.simpol.dsl.Marked;
import org.simpol.dsl.RandomText;
import org.simpol.dsl.netplan.Network;
import org.simpol.model.files.Message;
import org.simpol.model.files.MessageCodes;

class LanguageProperties {
  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void formattingKeepsTheModelAndTheComments(@ForAll long seed) {
    String text = new RandomText(seed).netplan();
    String formatted = NetplanFormatter.format(parse(text));

    assertThat(EcoreUtil.equals(parse(formatted), parse(text))).as(text).isTrue();
    assertThat(comments(formatted)).isEqualTo(comments(text));
    assertThat(NetplanFormatter.format(parse(formatted))).isEqualTo(formatted);
  }

  @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
  void theScanSeesTheStatementsThatTheParserSees(@ForAll long seed) {
    String text = new RandomText(seed).netplan();
    List<Statement> statements = new StatementScan(text).statements();

    assertThat(statements).hasSameSizeAs(parse(text).eContents());
    assertThat(statements).flatMap(Statement::words).allMatch(word -> word.role() != null);
  }

  @Property(tries = 600, seed = "3", shrinking = ShrinkingMode.OFF)
  void damageGivesClearErrors(@ForAll long seed) {
    RandomText random = new RandomText(seed);
    String text = new String(random.damage(random.netplan().getBytes(UTF_8)), UTF_8);
    List<Message> messages = Marked.messagesIn(text);

    for (Message issue : messages) {
      assertThat(issue.text())
          .as(text)
          .doesNotContain("mismatched", "viable", "RULE_", "EOF", "null", "Exception", "token")
          .matches("(?s).*[.?)]");
      assertThat(issue.place().offset() + issue.place().length())
          .isLessThanOrEqualTo(text.length());
    }
    boolean broken = messages.stream().anyMatch(issue -> issue.code().equals(MessageCodes.SYNTAX));
    List<Statement> statements = new StatementScan(text).statements();
    boolean stumbles =
        statements.stream().anyMatch(statement -> !statement.last().next().isComplete());
    assertThat(broken || !stumbles).as("the parser passed over a part of:%n%s", text).isTrue();
  }

  @Property(tries = 300, seed = "4")
  void anyNameCanBeSpelled(@ForAll("names") String name) {
    assertThat(
            parse("node " + Names.spell(name) + ", B")
                .getNodeLists()
                .get(0)
                .getNodes()
                .get(0)
                .getName())
        .isEqualTo(name);
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings().withChars("aeGks019-._ /\"\\+,ü東").ofMinLength(1).ofMaxLength(5);
  }

  private static Network parse(String text) {
    IParseResult result = Parsing.parse(text);
    assertThat(result.getSyntaxErrors()).as(text).isEmpty();
    return (Network) result.getRootASTElement();
  }

  private static List<String> comments(String text) {
    return Tokenizer.tokens(text).stream()
        .filter(Token::isComment)
        .map(comment -> comment.text().strip())
        .toList();
  }
}
