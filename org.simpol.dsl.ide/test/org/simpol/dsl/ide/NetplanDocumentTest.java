package org.simpol.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.model.files.BadInputException;

class NetplanDocumentTest {
  private static final String NETWORK =
      """
      node Ams, "New York", max // three
      link sea: Ams -- "New York" capacity 10 Gbps delay 40 ms tags subsea
      link Ams -> max capacity 1 Gbps delay 1 ms
      demand Ams <-> "New York" 2 Gbps
      """;

  @Test
  void coloursAWordByItsPart() {
    String text = "link max: max -- 5G capacity 5G tags at // end";
    assertThat(document(text).highlights())
        .extracting(highlight -> cut(text, highlight.span()) + " " + highlight.style())
        .containsExactly(
            "link KEYWORD",
            "max LINK",
            "max NODE",
            "5G NODE",
            "capacity KEYWORD",
            "5 NUMBER",
            "G UNIT",
            "tags KEYWORD",
            "at TAG",
            "// end COMMENT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          li^                                  | link; link A -- B capacity 10 Gbps; links from; links from "links.csv"
          link ^                               | Ams; New York; max
          link Ams ^                           | --; ->
          link Ams -- ^                        | New York; max
          link Ams -- ^~policy p {}            | New York; max
          link Ams --~ri^                      | risk; risk name: link1, link2
          link Ams -- york^                    | New York
          link Ams -> max capacity 1 G ^ metric 2 | delay; tags; planned; upgrade; labels; addresses
          link Ams -- max capacity 1 G^        | Gbps
          demand Ams -> max 1 G max hops 2 m^  | max delay
          demand Ams -> max 1 G max delay 5 m^ | ms; max hops
          demand Ams -> max 1 G avoid ^        | tag; node; link
          demand Ams -> max 1 G avoid tag ^    | subsea
          demand Ams -> max 1 G via ^          | New York
          risk r: ^                            | sea
          policy p { α 1 minimize congestion~^~} | beta; time limit; start from igp; start from; ceiling; growth; shortest by hops; shortest by metric; shortest by delay; max stretch; max segments
          policy p { max ^ }                    | stretch; segments
          policy p { shortest by ^ }            | hops; metric; delay
          node X site North sid 1, Y sid 2 s^   | site; srgb
          node X site North, Y site ^           | North
          policy p { minimize ^ }              | congestion; bandwidth
          // li^                               |
          node ^                               |
          """)
  void proposesWhatFitsThere(String typed, String labels) {
    String text = NETWORK + typed.replace('~', '\n');
    assertThat(document(text.replace("^", "")).complete(text.indexOf('^')))
        .extracting(Proposal::label)
        .isEqualTo(labels == null ? List.of() : List.of(labels.split("; ")));
  }

  @Test
  void completesAQuotedNameAndMarksTheBlanksOfATemplate() {
    String text = NETWORK + "link Ams -- \"Ne";
    assertThat(Edit.apply(text, List.of(document(text).complete(text.length()).get(0).edit())))
        .endsWith("link Ams -- \"New York\"");

    Proposal template = document("dem").complete(3).get(1);
    String edited = Edit.apply("dem", List.of(template.edit()));
    assertThat(edited).isEqualTo("demand A -> B 1 Gbps");
    assertThat(template.fields())
        .extracting(field -> cut(edited, field))
        .containsExactly("A", "B", "1");
  }

  @Test
  void knowsTheTablesBesideTheFile(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(folder.resolve("peak.csv"), "from,to,size\nAms,max,300\nAms,max,200\n");
    String text = NETWORK + "demands from \"peak.csv\"";
    NetplanDocument document = new NetplanDocument(folder.resolve("net.netplan"), text);

    assertThat(document.complete(text.indexOf("eak")))
        .extracting(Proposal::label)
        .containsExactly("peak.csv");
    assertThat(document.tables()).containsExactly(table);
    assertThat(document.tableAt(text.length() - 2)).contains(table);
    assertThat(document.hover(text.length() - 2).orElseThrow().lines())
        .containsExactly("500 Mbps in 2 demands");
  }

  @Test
  void explainsNodesLinksAndKeywords() {
    String text = NETWORK + "policy p { β 0.5 time limit 3 s }";
    assertThat(hover(text, "Ams").lines())
        .containsExactly(
            "Sends 2 Gbps in 1 demand",
            "Receives 2 Gbps in 1 demand",
            "2 links:",
            "Ams -- New York, 10 Gbps each way",
            "Ams -> max, 1 Gbps");
    assertThat(hover(text, "sea:").link()).contains("sea");
    assertThat(hover(text, "-> max").link()).contains("Ams->max");
    assertThat(hover(text, "β").lines().get(0)).startsWith("No path carries more than this share");
    assertThat(hover(text, "limit").title()).isEqualTo("time limit");
  }

  @Test
  void findsAndRenamesOneNameAmongLookalikes() throws BadInputException {
    String text =
        "demand max: max -> A 1 max hops 2 // max\nnode A, \"max\"\nlink A -- max capacity";
    int use = text.indexOf("max ->");

    assertThat(document(text).definition(use)).contains(new Span(text.indexOf("\"max\""), 5));
    assertThat(Edit.apply(text, document(text).rename(use, "link")))
        .isEqualTo(
            "demand max: \"link\" -> A 1 max hops 2 // max\nnode A, \"link\"\nlink A -- \"link\" capacity");
    assertThatThrownBy(() -> document(text).rename(use, "A"))
        .hasMessageContaining("already is a node");
    assertThatThrownBy(() -> document(text).rename(use, " "))
        .hasMessageContaining("cannot be empty");
    assertThatThrownBy(() -> document(text).rename(0, "B")).hasMessageContaining("no name here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          demand Ams -> "new york" 1 G                | Change to '"New York"'
          demand Ams -> max 1 G avoid tag subsee      | Change to 'subsea'
          demand Ams -> max 1 Gpbs                    | Change to 'Gbps'
          demand Ams -> max 7                         | Change to '7 Mbps'
          demand max -> max 7 G                       | Remove this demand
          demand Ams -> "New York" 1 G max delay 9 ms | Change to 'max delay 40 ms'
          demnd Ams -> max 1 G                        | Change to 'demand'
          link Ams -- max                             | Add a capacity
          link Ams -> max shared capacity 1 G         | Remove 'shared'
          link Ams -- "Los Angeles" capacity 1 G      | Create node 'Los Angeles'
          """)
  void theFirstFixMendsTheIssue(String statement, String label) {
    NetplanDocument broken = document(NETWORK + statement + "\n");
    Fix fix = broken.fixes(broken.issues().get(0)).get(0);

    assertThat(fix.label()).isEqualTo(label);
    assertThat(
            new NetplanDocument(Path.of("test.netplan"), Edit.apply(broken.text(), fix.edits()))
                .issues())
        .isEmpty();
  }

  @Test
  void theOutlineDoesNotCountTablesAsDemands() {
    assertThat(document(NETWORK + "demands from \"peak.csv\"").outline())
        .extracting(group -> group.label() + " " + group.detail())
        .contains("Demands 1", "Tables 1");
  }

  @Test
  void outlinesAndFolds() {
    String text = "// a\n// b\nnetwork N\n" + NETWORK + "policy p {\n  alpha 2\n}\n";
    List<OutlineItem> outline = document(text).outline();

    assertThat(outline)
        .extracting(OutlineItem::label)
        .containsExactly("N", "Nodes", "Links", "Demands", "Policies");
    assertThat(outline.get(2).children())
        .extracting(OutlineItem::label)
        .containsExactly("sea", "Ams -> max");
    assertThat(document(text).folds())
        .extracting(fold -> cut(text, fold).lines().count() + cut(text, fold).substring(0, 4))
        .containsExactly("2// a", "2link", "3poli");
  }

  @Test
  void formatsAndKeepsCommentsWhereTheyAre() {
    String text =
        """

          node A,B  at(1,2)   // west


        link x :A--B capacity 10Gbps demand A->B 1
        // why
               max hops 2
        policy p
        { alpha 1.1 /* low */ beta 1
        // last
        }""";
    assertThat(Edit.apply(text, document(text).format()))
        .isEqualTo(
            """
            node A, B at (1, 2)   // west

            link x: A -- B capacity 10 Gbps
            demand A -> B 1
              // why
              max hops 2
            policy p {
              alpha 1.1 /* low */
              beta 1
              // last
            }
            """);
    assertThat(document("node  A,").format()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          policy q { α 2 }~policy p { α 2 } | policy q { α 2 }~policy p { α 1.05 }
          policy p {~  beta 1~}             | policy p {~  beta 1~  alpha 1.05~}
          policy p { ceiling 80% beta 1 }   | policy p { alpha 1.05 beta 1 }
          policy p {}                       | policy p { alpha 1.05 }
          node A // last                    | node A // last~~policy p {~  alpha 1.05~}~
          """)
  void setsAlpha(String before, String after) {
    String text = before.replace("~", "\r\n");
    assertThat(Edit.apply(text, document(text).setAlpha("p", 1.05)))
        .isEqualTo(after.replace("~", before.contains("~") ? "\r\n" : "\n"));
  }

  private static NetplanDocument document(String text) {
    return new NetplanDocument(Path.of("test.netplan"), text);
  }

  private static Hover hover(String text, String word) {
    return document(text).hover(text.indexOf(word) + 1).orElseThrow();
  }

  private static String cut(String text, Span span) {
    return text.substring(span.offset(), span.end());
  }
}
