package org.simpol.dsl.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.simpol.dsl.syntax.Expectations;
import org.simpol.dsl.syntax.Token;
import org.simpol.dsl.syntax.Tokenizer;
import org.simpol.dsl.syntax.Word;

/**
 * A piece of the language, as completion offers it and hover explains it.
 *
 * @param example with each blank of a template between square brackets
 * @param single whether it may stand only once in a statement
 */
record Phrase(String words, String example, boolean single, String help) {
  /** How often each may stand in a statement, its example, and its help. */
  private static final String TABLE =
      """
      many | network [Name] | Names the network in results.
      many | units [Gbps] | The units of bare numbers, here and in the tables: of rates, of delays, or both. 'units none' keeps rates plain numbers.
      many | node [Name] at ([0], [0]) | Declares routers or sites. Commas separate several.
      many | link [A] -- [B] capacity [10] Gbps | Joins two nodes: -- both ways, -> one way.
      many | demand [A] -> [B] [1] Gbps | Traffic to carry: -> one way, <-> the same each way.
      many | demands from "[traffic.csv]" | Reads demands from a CSV, TSV or xlsx table beside this file.
      many | matrices from "[march.csv]" | Reads many traffic matrices, for which one routing is planned: from a table, a folder or a pattern such as "week/*.xml".
      many | links from "[links.csv]" | Reads links from a table with a link a row. Their nodes need no statement.
      many | nodes from "[nodes.csv]" | Reads nodes with their positions, sites and addresses from a table with a node a row.
      once | in [Gbps] | The units of the table's bare numbers: of rates, of delays, or both.
      once | columns [from] "[Heading]" | Says outright which column holds what. Commas separate several.
      once | as duplex | Each row of the table is a link with its whole capacity in each direction.
      once | as one-way | Each row of the table is one direction.
      once | as shared | Each row of the table is a link whose two directions draw on one capacity.
      many | risk [name]: [link1], [link2] | Named links that fail together, as in one conduit.
      many | policy [name] {\\n  minimize congestion\\n  alpha [1.1]\\n} | What to plan for. The first policy is the default.
      once | at ([0], [0]) | Where to draw the node: longitude and latitude, or any x and y.
      once | site [Name] | The place that the node shares with others. Large networks are drawn as their sites.
      once | address [10.255.0.1] | The router's loopback address, IPv4 or IPv6, for export.
      once | sid [1] | The index of the router's node segment in its block of labels, for export.
      once | srgb [16000] | The first label of the router's segment routing block, for export.
      once | locator [fc00:0:1::/48] | The router's SRv6 prefix, for export.
      once | capacity [10] Gbps | What the link can carry in each direction, unless it is shared. After a table's name, for its links that have none.
      once | delay [5] ms | The link's one-way delay, which counts toward max delay.
      once | metric [10] | The link's IGP weight. The IGP takes the routes with the least sum.
      once | shared | Both directions draw on one capacity.
      many | tags [name] | Labels by which a demand can avoid this link.
      once | planned | The link is not built. Only an upgrade sees it, and may buy one of its offers.
      many | upgrade [100] Gbps cost [1] | So much more capacity is on offer, any number of times, in both directions of a duplex link.
      many | cost [1] | The price of one such upgrade, in any currency.
      once | labels [15001], [15002] | The adjacency labels for export: at the first end, and unless the link is one-way at the second.
      once | addresses [fd00::1], [fd00::2] | The addresses of the interfaces at the first end and at the second, for export.
      once | max hops [5] | No path of this demand crosses more links than this.
      once | max delay [40] ms | No path of this demand has link delays that add up to more.
      many | avoid tag | The demand keeps off every link with one of these tags.
      many | avoid node | The demand keeps off these nodes.
      many | avoid link | The demand keeps off these links, in both directions.
      many | via | Every path of this demand passes these nodes, in this order.
      once | minimize congestion | Make the highest utilization of any link as low as it can be.
      once | minimize bandwidth | Make the sum of all link loads as low as it can be, and overload no link.
      once | alpha [1.1] | Accept this factor (α) above the optimum to save paths: 1.1 allows 10% more. At least 1, which is the default.
      once | beta [0.25] | No path carries more than this share (β) of any link on it, so a broken path is easier to reroute. Above 0, at most 1.
      once | time limit [30] s | Stop after this time, with the best plan found so far.
      once | start from igp | Traffic follows the IGP's metrics, and as few demands as possible get tunnels.
      once | start from "[plan.json]" | Change as few demands of this earlier plan as possible.
      once | ceiling [80]% | No link is fuller than this. It stands in place of alpha.
      once | growth [30]% | Plan for so much more of all traffic.
      once | shortest by hops | Of equally few paths, prefer those with the fewest links. The default, unless starting from the IGP.
      once | shortest by metric | Of equally few paths, prefer those with the least metric. The default when starting from the IGP.
      once | shortest by delay | Of equally few paths, prefer those with the least delay.
      once | max stretch [1.5] | No route's delay is above this factor times the least that its demand could have.
      once | max segments [5] | No path needs a longer segment list than this.
      many | -- | A link both ways.
      many | -> | One way only.
      many | <-> | One demand each way.
      """;

  static final List<Phrase> ALL = TABLE.lines().map(Phrase::ofRow).toList();

  /** A phrase goes by the words of its example up to the first blank to fill in. */
  private static Phrase ofRow(String row) {
    String[] cells = row.replace("\\n", "\n").split(" \\| ");
    return new Phrase(cells[1].split(" [\\[\"(]")[0], cells[1], cells[0].equals("once"), cells[2]);
  }

  /** The first phrase that has these keywords in a row. */
  static Optional<Phrase> containing(String keywords) {
    return ALL.stream()
        .filter(phrase -> (" " + phrase.words() + " ").contains(" " + keywords + " "))
        .findFirst();
  }

  /** The longest phrase that a keyword of a statement is part of. */
  static Optional<Phrase> at(List<Word> statement, int index) {
    return ALL.stream()
        .filter(phrase -> phrase.covers(statement, index))
        .max(Comparator.comparingInt(phrase -> phrase.words().length()));
  }

  private boolean covers(List<Word> statement, int index) {
    List<String> own = List.of(words.split(" "));
    int start = index - own.indexOf(latin(statement.get(index)));
    return start >= 0
        && start <= index
        && statement.stream().skip(start).limit(own.size()).map(Phrase::latin).toList().equals(own);
  }

  private static String latin(Word word) {
    return word.isKeyword() ? word.text().replace("α", "alpha").replace("β", "beta") : "";
  }

  /** Whether the grammar allows all its words next: "max hops" in a demand, but not in a policy. */
  boolean fits(Expectations expected) {
    Expectations state = expected;
    for (Token token : Tokenizer.tokens(words)) {
      state = token.isCode() ? state.after(token) : state;
    }
    return !state.isDeadEnd();
  }

  String firstWord() {
    return words.split(" ")[0];
  }

  /** The example as it is typed. */
  String plainExample() {
    return example.replaceAll("[\\[\\]]", "");
  }
}
