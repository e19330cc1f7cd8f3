package org.simpol.dsl.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.dsl.io.NetplanWriter;
import org.simpol.dsl.syntax.Expectations.Expected;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Keywords;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.syntax.Parsing;
import org.simpol.dsl.syntax.StatementScan;
import org.simpol.dsl.syntax.Word;
import org.simpol.io.ImportOptions;
import org.simpol.io.Importer;
import org.simpol.model.Topology;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.model.files.MessageCodes;

/** Goes through the grammar itself, so that a keyword which some code forgot fails here. */
class VocabularyTest {
  private static final String NETWORK =
      "node A, B link link1: A -- B capacity 1G delay 1 tags name link link2: A -- B capacity 1G delay 1 demand A -> B 1G\n";

  /** The statements that have options, each with a gap for one. */
  private static final List<String> HOSTS =
      List.of(
          "node C # link A -- C capacity 1G",
          "link A -- B # capacity 1G",
          "link A -- B # upgrade 1G cost 1",
          "demand A -> B 1G #",
          "links from \"none.csv\" #",
          "policy p { # }");

  static List<String> keywords() {
    return GrammarUtil.getAllKeywords(Parsing.grammar()).stream()
        .filter(word -> Character.isLetter(word.charAt(0)))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("keywords")
  void aKeywordIsExplained(String keyword) {
    assertThat(Phrase.containing(keyword.replace("α", "alpha").replace("β", "beta"))).isPresent();
  }

  /** An option can be new though each of its keywords is old. */
  @Test
  void theKeywordsThatStartAnOptionAreAPhrase() {
    List<String> options =
        GrammarUtil.containedActions(Parsing.grammar()).stream()
            .map(
                action ->
                    ((Group) action.eContainer())
                        .getElements().stream()
                            .skip(1)
                            .takeWhile(Keyword.class::isInstance)
                            .map(keyword -> ((Keyword) keyword).getValue())
                            .filter(word -> Character.isLetter(word.charAt(0)))
                            .collect(Collectors.joining(" ")))
            .filter(words -> !words.isEmpty())
            .toList();

    assertThat(options)
        .contains("avoid link")
        .allMatch(words -> Phrase.containing(words).isPresent());
  }

  @ParameterizedTest
  @MethodSource("keywords")
  void aKeywordStaysUsableAsAName(String keyword) throws BadInputException {
    String text =
        """
        network #
        node # site #, B, C
        link #: # -- B capacity 1 tags
        #
        link
        # -- C capacity 1 link B -- C capacity 1
        demand #: B -> # 1 via # demand B -> C 1 avoid node # avoid link # avoid tag #
        risk #: #
        policy # {}
        """
            .replace("#", Names.RESERVED.contains(keyword) ? Names.quote(keyword) : keyword);
    NetplanDocument document = document(text);

    assertThat(NetplanReader.read(Path.of("test.netplan"), text).topology().nodeNames())
        .containsExactly(keyword, "B", "C");
    assertThat(document.issues()).isEmpty();
    assertThat(document.occurrences(text.indexOf("\nnode ") + 6)).hasSize(6);
  }

  @Test
  void theWordsThatStartAStatementAreKnownAsSuch() {
    assertThat(StatementScan.START.options())
        .extracting(Expected::keyword)
        .containsExactlyInAnyOrderElementsOf(Keywords.STATEMENTS);
  }

  /** An option without a meaning throws here, and one that completion counts wrongly differs. */
  @Test
  void theExampleOfEachOptionWorksAsOftenAsCompletionOffersIt() {
    List<String> tried = new ArrayList<>();
    for (Phrase phrase : Phrase.ALL) {
      String example = phrase.plainExample() + (phrase.words().matches("avoid.*|via") ? " X" : "");
      for (String host : HOSTS) {
        List<String> once = codes(host.replace("#", example));
        if (!Keywords.STATEMENTS.contains(phrase.firstWord())
            && !once.contains(MessageCodes.SYNTAX)
            && !once.contains(MessageCodes.REPEATED_OPTION)) {
          tried.add(phrase.words());
          assertThat(
                  codes(host.replace("#", example + " " + example)).stream()
                      .anyMatch(code -> !once.contains(code)))
              .as("%s is refused twice", phrase.words())
              .isEqualTo(phrase.single());
        }
      }
    }
    assertThat(tried)
        .contains(
            "site", "capacity", "upgrade", "max hops", "via", "ceiling", "columns", "as shared");
  }

  @Test
  void everyOptionOfANodeOrLinkIsWrittenBack() throws BadInputException {
    List<String> tried = new ArrayList<>();
    for (Phrase phrase : Phrase.ALL) {
      for (String host : HOSTS.subList(0, 3)) {
        String text = NETWORK + host.replace("#", phrase.plainExample());
        if (!Keywords.STATEMENTS.contains(phrase.firstWord())
            && document(text).issues().isEmpty()) {
          Topology read = NetplanReader.read(Path.of("test.netplan"), text).topology();
          tried.add(phrase.words());
          assertThat(
                  host.startsWith("node")
                      ? NetplanWriter.options(read.nodes().get(2))
                      : NetplanWriter.options(read.links().get(2), true))
              .contains(phrase.plainExample());
        }
      }
    }
    assertThat(tried).contains("at", "locator", "capacity", "planned", "labels");
  }

  private static List<String> codes(String statements) {
    return document(NETWORK + statements).issues().stream().map(Message::code).toList();
  }

  private static NetplanDocument document(String text) {
    return new NetplanDocument(Path.of("test.netplan"), text);
  }

  @Test
  void aFileThatStartsWithAnyStatementIsTakenForANetplan() throws BadInputException {
    for (String keyword : Keywords.STATEMENTS) {
      byte[] text =
          (Phrase.containing(keyword).orElseThrow().plainExample() + "\n" + NETWORK)
              .getBytes(UTF_8);
      assertThat(Importer.formatOf(Path.of("network"), text, ImportOptions.DEFAULTS))
          .as(keyword)
          .isEmpty();
    }
  }

  /** A kind of reference that completion, hover or rename forgot would pass for a mere word. */
  @ParameterizedTest
  @MethodSource("references")
  void everyKindOfReferenceIsProposedExplainedAndRenamed(Role role) throws BadInputException {
    String text =
        NETWORK + "node C site S, D site S demand A -> B 1G avoid tag name avoid link link1 via C";
    Optional<Word> last =
        new StatementScan(text)
            .statements().stream()
                .flatMap(statement -> statement.words(role).stream())
                .reduce((a, b) -> b);
    Word word = last.orElseThrow(() -> new AssertionError("add a " + role + " to the text"));
    NetplanDocument document = document(text);
    assertThat(document.complete(word.offset())).extracting(Proposal::label).contains(word.name());
    assertThat(document.hover(word.offset()).orElseThrow().title())
        .isEqualToIgnoringCase(role + " " + word.name());
    assertThat(document.definition(word.offset()).orElseThrow().offset()).isLessThan(word.offset());
    assertThat(document.rename(word.offset(), "other")).hasSize(2);
  }

  static Stream<Role> references() {
    return Stream.of(Role.values()).filter(role -> role.isName() && role != Role.NEW_NAME);
  }
}
