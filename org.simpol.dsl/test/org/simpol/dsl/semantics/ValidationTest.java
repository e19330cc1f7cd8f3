package org.simpol.dsl.semantics;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.dsl.Marked;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.model.DemandSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;
import org.simpol.model.files.MessageCodes;

class ValidationTest {
  /** From Ams to Cph: directly in 50 ms, or by Ber in 43 ms. Dub can only send. */
  private static final String NETWORK =
      """
      network Test
      node Ams, Ber, Cph, Dub
      link direct: Ams -- Cph capacity 10 Gbps delay 50 ms tags satellite
      link west: Ams -- Ber capacity 10 Gbps delay 20 ms tags land
      link east: Ber -- Cph capacity 10 Gbps delay 23 ms tags land
      link Dub -> Ams capacity 1 Gbps delay 0.1 ms
      demand base: Ams -> Ber 1 Gbps
      risk duct: west, east
      policy main { alpha 1.1 }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "link Ams -- Ber capacity 1G shared metric 0 tags a, b tags c",
        "demand Ams -> Ber 1 Gbps demand Ams -> Ber 1 Gbps",
        "demand west: Ams <-> Cph max hops 1 5 Mbit/s max delay 50 ms",
        "demand Ams -> Cph 1 G max delay 0.043 s avoid tag satellite",
        "demand Dub -> Cph 1 G max delay 43.1 ms",
        "demand Ams -> Ber 1 G via Cph, Ams max hops 3",
        "demand Ams -> Cph 1 G via Ams, Ber, Ber, Cph max hops 2",
        "policy other { β 1 α 1 minimize bandwidth time limit 2 min }",
        "node \"node\", max, 5G, 10.0.0.1 link \"node\" -- max capacity 1 G link 5G--10.0.0.1 capacity 1 G"
      })
  void acceptsWithoutAWord(String statements) {
    assertThat(Marked.in(NETWORK + statements)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          demand Amz -> Ber 1 G                  | unknown-node     | Amz      | Unknown node 'Amz'. Did you mean 'Ams'?
          demand Ams -> Ber 1 G via cph          | unknown-node     | cph      | Did you mean 'Cph'?
          link Ams -- Lisbon capacity 1 G        | unknown-node     | Lisbon   | Declare it in a node statement.
          risk r: west, esat                     | unknown-link     | esat     | Did you mean 'east'?
          demand Ams -> Ber 1 G avoid link north | unknown-link     | north    | link NAME: A -- B
          node Ber                               | duplicate-name   | Ber      | a node named 'Ber', on line 2
          link west: Ams -- Ber capacity 1 G     | duplicate-name   | west     | a link named 'west', on line 4
          demand base: Ams -> Cph 1 G            | duplicate-name   | base     | a demand named 'base'
          risk duct: west                        | duplicate-name   | duct     | a risk group named 'duct'
          policy main {}                         | duplicate-name   | main     | a policy named 'main'
          network Other                          | duplicate-name   | network Other | already has the name 'Test'
          node ""                                | empty-name       | ""       | cannot be empty
          link Ams -- Ber                        | missing-capacity | link Ams -- Ber | needs a capacity
          link Ams -- Ber capacity 0             | out-of-range     | 0        | must be above 0
          link Ams -- Ber capacity -5 Gbps       | out-of-range     | -5 Gbps  | must be above 0
          link Ams -- Ber capacity 1e307 Tbps    | out-of-range     | 1e307 Tbps | 1e18 Mbps
          link Ams -- Ber capacity 1 G delay -1  | out-of-range     | -1       | cannot be negative
          link Ams -- Ber capacity 1 G metric -1 | out-of-range     | metric -1 | 0 or more
          link Ams -> Ber capacity 1 G shared    | shared-one-way   | shared   | no second direction
          link Ams -- Ber capacity 1G capacity 2G | repeated-option | capacity 2G | given twice
          link Ams -- Ber capacity 1 GB          | unknown-unit     | GB       | counts bytes
          link Ams -- Ber capacity 1 ms          | unknown-unit     | ms       | not a unit of rate
          demand Ams -> Ber 1 G max delay 5 Gbps | unknown-unit     | Gbps     | Use us, ms or s.
          demand Ams <-> Ber -1 G                | out-of-range     | demand Ams <-> Ber -1 G | cannot be negative
          demand Ams -> Ber 1 G max hops 1.5     | out-of-range     | max hops 1.5 | whole number
          policy p { alpha 0.9 }                 | out-of-range     | alpha 0.9 | at least 1
          policy p { beta 0 }                    | out-of-range     | beta 0   | above 0 and at most 1
          policy p { beta 1.01 }                 | out-of-range     | beta 1.01 | above 0 and at most 1
          policy p { time limit 0 s }            | out-of-range     | 0 s      | must be above 0
          policy p { alpha 1 α 2 }               | repeated-option  | α 2      | 'alpha' is given twice
          demand back: Ams -> Dub 1 G            | no-route         | demand back: Ams -> Dub 1 G | demand 'back' from 'Ams' to 'Dub'. One-way links
          demand Dub <-> Ams 1 G                 | no-route         | demand Dub <-> Ams 1 G | from 'Ams' to 'Dub'
          demand Ams -> Cph 1 G max delay 40 ms  | impossible-rule  | max delay 40 ms | the fastest route takes 43 ms
          demand Ams -> Cph 1 G max delay 45 max hops 1 | impossible-rule | max delay 45 | the fastest route within 1 hop takes 50 ms
          demand Ams -> Cph 1 G avoid node Ber max delay 45 | impossible-rule | max delay 45 | other rules allow takes 50 ms
          demand Dub -> Cph 1 G max hops 1       | impossible-rule  | max hops 1 | the shortest route has 2 hops
          demand Ams -> Ber 1 G via Cph max hops 1 | impossible-rule | max hops 1 | other rules allow has 2 hops
          demand Ams -> Cph 1 G via Dub          | impossible-rule  | via Dub  | passes these waypoints.
          demand Ams -> Cph 1 G avoid node Cph   | impossible-rule  | avoid node Cph | cannot avoid 'Cph'
          demand Ams -> Cph 1 G avoid tag land avoid link direct | impossible-rule | avoid link direct | also obeys the rules before it
          demands from "nowhere.csv"             | table            | "nowhere.csv" | There is no file 'nowhere.csv'
          link Ams -- Ber planned                | out-of-range     | planned  | needs an offer
          link Ams -- Ber planned capacity 1 G   | out-of-range     | 1 G      | until it is bought
          link Ams -- Ber planned upgrade 0 cost 1 | out-of-range   | 0 cost 1 | must be above 0
          link Ams -- Ber planned upgrade 1 G cost -1 | out-of-range | 1 G cost -1 | cost must be 0 or more
          link Ams -- Ber capacity 1 G labels 20 | out-of-range     | labels 20 | two with --
          link Ams -> Ber capacity 1 G labels 15 | out-of-range     | labels 15 | from 16
          link Ams -> Ber capacity 1 G addresses ::1, 10.0.0.1 | out-of-range | addresses ::1, 10.0.0.1 | one family
          node Oslo address 10.0.0.256           | out-of-range     | address 10.0.0.256 | is no IP address
          node Oslo address fd00::/64            | out-of-range     | address fd00::/64 | no prefix
          node Oslo locator fd00::1              | out-of-range     | locator fd00::1 | at most 64 bits
          node Oslo sid 1.5                      | out-of-range     | sid 1.5  | whole number
          node Oslo srgb 3                       | out-of-range     | srgb 3   | from 16
          node Oslo sid 1, Riga sid 1e0          | duplicate-name   | sid 1e0  | 'Oslo' already has the sid 1
          node Oslo address ::1, Riga address 0::1 | duplicate-name | address 0::1 | already has the address ::1
          node Oslo site N site S                | repeated-option  | site S   | given twice
          units Gbps, kbps                       | repeated-option  | kbps     | given twice
          units MB/s                             | unknown-unit     | MB/s     | counts bytes
          policy p { ceiling 80 }                | unknown-unit     | 80       | as a percentage
          policy p { ceiling 0% }                | out-of-range     | ceiling 0% | above 0%
          policy p { ceiling 80% alpha 1.1 }     | repeated-option  | alpha 1.1 | in place of alpha
          policy p { growth -100 % }             | out-of-range     | growth -100 % | above -100%
          policy p { max stretch 0.5 }           | out-of-range     | max stretch 0.5 | at least 1
          policy p { max segments 2.5 }          | out-of-range     | max segments 2.5 | whole number
          policy p { start from "" }             | out-of-range     | ""       | not the name of a file
          """)
  void reportsOneError(String statement, String code, String marked, String words) {
    assertOnly(Marked.in(NETWORK + statement), true, code, marked, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          node Oslo                               | isolated-node  | Oslo | 'Oslo' has no link
          policy p { start from "old.json" }      | missing-plan   | "old.json" | There is no file 'old.json' yet
          link Ber -- Dub capacity 1 G policy p { max stretch 2 } | missing-delay | max stretch 2 | 'Ber--Dub'
          link Ams -> Dub planned upgrade 1 G cost 1 demand Ams -> Dub 1 G | no-route | demand Ams -> Dub 1 G | Only planned links
          link Ams -- Ams capacity 1 G            | self-loop      | link Ams -- Ams capacity 1 G | carries nothing
          demand Ams -> Dub 0                     | skipped-demand | demand Ams -> Dub 0 | has size 0
          demand Ams <-> Ams 1 G                  | skipped-demand | demand Ams <-> Ams 1 G | ends where it starts
          demand Ams -> Ber 40                    | mixed-units    | 40   | It counts as 40 Mbps.
          demand Ams -> Ber 1 G avoid tag satelite | unknown-tag   | satelite | Did you mean 'satellite'?
          link Ber -- Dub capacity 1 G demand Ams -> Ber 1 G max delay 30 | missing-delay | max delay 30 | 0 ms for this limit: 'Ber--Dub'
          """)
  void reportsOneWarning(String statement, String code, String marked, String words) {
    assertOnly(Marked.in(NETWORK + statement), false, code, marked, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lnik Ams -- Ber capacity 1 G          | lnik      | Did you mean 'link'?
          hello world                           | hello     | A statement starts with network, units,
          link Ams -- Ber capacty 1 G           | capacty   | Did you mean 'capacity'?
          link Ams -- Ber capacity 1 dealy 5    | dealy     | Did you mean 'delay'?
          link Ams -- Ber 10 Gbps               | 10        | Expected 'capacity'
          link Ams <-> Ber capacity 1 G         | <->       | Expected ':', '--' or '->' after 'Ams'
          link Ams -- Ber capacity              | capacity  | Expected a rate such as 10 Gbps after 'capacity'.
          link Ams -- Ber capacity 2,5 G        | ,         | decimal point
          link Ams -- node capacity 1 G         | node      | Put 'node' in double quotes
          demand Ams -> Ber                     | Ber       | a rate such as 10 Gbps
          demand Ams -> Ber 1 G max delay fast  | fast      | a delay such as 8 ms
          node New York                         | York      | double quotes round a name
          node Oslo adress 10.0.0.1             | adress    | Did you mean 'address'?
          link Ams -- Ber planned upgrade 1 G   | G         | Expected 'cost'
          node "Oslo                            | "Oslo     | closing double quote is missing
          node “Oslo”                           | “         | straight double quotes
          node Oslo at (1 2)                    | 2         | Expected ',' after '1'
          node Oslo # north                     | #         | A comment starts with //
          /* open                               | /* open   | never closed
          demands from traffic.csv              | traffic.csv | a file name in double quotes
          policy p { alpha 1.1                  | 1.1       | '}'
          policy p { minimise congestion }      | minimise  | Did you mean 'minimize'?
          policy p { alpha 1e999 }              | 1e999     | too large
          """)
  void wordsASyntaxErrorForAPlanner(String statement, String marked, String words) {
    assertOnly(Marked.in(NETWORK + statement), true, MessageCodes.SYNTAX, marked, words);
  }

  @Test
  void goesOnAfterABrokenStatement() {
    assertThat(Marked.in("node A, B\nlink A -- \nnode C\nfoo\ndemand A -> B 1\ndemand A B\n"))
        .extracting(Marked::marked)
        .containsExactly("--", "foo", "B");
  }

  @Test
  void acceptsBareNumbersThroughout() {
    assertThat(Marked.in("node A, B link A -- B capacity 10 delay 1 ms demand A -> B 1")).isEmpty();
  }

  @Test
  void bareNumbersTakeTheUnitsThatTheFileStates() throws BadInputException {
    String text =
        "node A, B link A -- B capacity 10 delay 500 demand A -> B 2 demand B -> A 3 Mbps ";

    ValidNetwork network = NetplanReader.read(Marked.FILE, text + "units Gbps, us");

    assertThat(network.messages()).isEmpty();
    assertThat(network.topology().links().get(0).capacity()).isEqualTo(10_000);
    assertThat(network.topology().links().get(0).delay()).hasValue(0.5);
    assertThat(network.demands()).extracting(DemandSpec::size).containsExactly(2000.0, 3.0);
    assertOnly(
        Marked.in(text + "units none"), true, MessageCodes.MIXED_UNITS, "Mbps", "units none");
    assertThat(NetplanReader.read(Marked.FILE, text.replace("Mbps", "units none")).hasUnits())
        .isFalse();
  }

  @Test
  void saysWhenThereIsNothingToPlan() {
    assertThat(Marked.in("// nothing"))
        .extracting(Marked::code)
        .containsExactly(MessageCodes.NO_NODES);
    assertThat(Marked.in("node A, B link A -- B capacity 1"))
        .extracting(Marked::code)
        .containsExactly(MessageCodes.NO_TRAFFIC);
  }

  @Test
  void countsWhatWouldFloodTheScreen() {
    assertThatThrownBy(
            () -> NetplanReader.read(Marked.FILE, NETWORK + "demand Ams -> Dub 1 G\n".repeat(500)))
        .isInstanceOfSatisfying(
            BadInputException.class,
            refusal ->
                assertThat(refusal.messages())
                    .hasSize(11)
                    .last()
                    .asString()
                    .startsWith("test.netplan:20:1: error: No route")
                    .endsWith("(And 489 more like this.)"));
  }

  @Test
  void refusesMoreNodesThanTheLimit() {
    String nodes =
        IntStream.rangeClosed(0, Limits.NODES).mapToObj(node -> "n" + node).collect(joining(", "));
    assertOnly(
        Marked.in("node " + nodes),
        true,
        MessageCodes.TOO_LARGE,
        "n10000",
        "more than 10,000 nodes");
  }

  private static void assertOnly(
      List<Marked> issues, boolean isError, String code, String marked, String words) {
    assertThat(issues).hasSize(1);
    assertThat(issues.get(0)).isEqualTo(new Marked(code, isError, marked, issues.get(0).text()));
    assertThat(issues.get(0).text()).contains(words);
  }
}
