package org.simpol.dsl.ide;

import java.util.List;
import java.util.Optional;

/**
 * A piece of the language, as completion offers it and hover explains it.
 *
 * @param example with each blank of a template between square brackets
 * @param single whether it may stand only once in a statement
 */
record Phrase(String words, String example, boolean single, String help) {
  static final List<Phrase> ALL =
      List.of(
          many("network", "network [Name]", "Names the network in results."),
          many(
              "node",
              "node [Name] at ([0], [0])",
              "Declares routers or sites. Commas separate several."),
          many(
              "link",
              "link [A] -- [B] capacity [10] Gbps",
              "Joins two nodes: -- both ways, -> one way."),
          many(
              "demand",
              "demand [A] -> [B] [1] Gbps",
              "Traffic to carry: -> one way, <-> the same each way."),
          many(
              "demands from",
              "demands from \"[traffic.csv]\"",
              "Reads demands from a CSV, TSV or xlsx table beside this file."),
          many(
              "risk",
              "risk [name]: [link1], [link2]",
              "Named links that fail together, as in one conduit."),
          many(
              "policy",
              "policy [name] {\n  minimize congestion\n  alpha [1.1]\n}",
              "What to plan for. The first policy is the default."),
          many(
              "at",
              "at ([0], [0])",
              "Where to draw the node: longitude and latitude, or any x and y."),
          once(
              "capacity",
              "capacity [10] Gbps",
              "What the link can carry in each direction, unless it is shared."),
          once("delay", "delay [5] ms", "The link's one-way delay, which counts toward max delay."),
          once(
              "metric",
              "metric [10]",
              "The link's IGP weight. Only the comparison with ECMP uses it."),
          once("shared", "shared", "Both directions draw on one capacity."),
          many("tags", "tags [name]", "Labels by which a demand can avoid this link."),
          once("max hops", "max hops [5]", "No path of this demand crosses more links than this."),
          once(
              "max delay",
              "max delay [40] ms",
              "No path of this demand has link delays that add up to more."),
          many("avoid tag", "avoid tag", "The demand keeps off every link with one of these tags."),
          many("avoid node", "avoid node", "The demand keeps off these nodes."),
          many("avoid link", "avoid link", "The demand keeps off these links, in both directions."),
          many("via", "via", "Every path of this demand passes these nodes, in this order."),
          once(
              "minimize congestion",
              "minimize congestion",
              "Make the highest utilization of any link as low as it can be."),
          once(
              "minimize bandwidth",
              "minimize bandwidth",
              "Make the sum of all link loads as low as it can be, and overload no link."),
          once(
              "alpha",
              "alpha [1.1]",
              "Accept this factor (α) above the optimum to save paths: 1.1 allows 10% more. At least 1, which is the default."),
          once(
              "beta",
              "beta [0.25]",
              "No path carries more than this share (β) of any link on it, so a broken path is easier to reroute. Above 0, at most 1."),
          once(
              "time limit",
              "time limit [30] s",
              "Stop after this time, with the best plan found so far."),
          many("--", "--", "A link both ways."),
          many("->", "->", "One way only."),
          many("<->", "<->", "One demand each way."));

  private static Phrase once(String words, String example, String help) {
    return new Phrase(words, example, true, help);
  }

  private static Phrase many(String words, String example, String help) {
    return new Phrase(words, example, false, help);
  }

  static Optional<Phrase> of(String words) {
    String latin = words.replace("α", "alpha").replace("β", "beta");
    return ALL.stream().filter(phrase -> phrase.words().equals(latin)).findFirst();
  }

  String firstWord() {
    return words.split(" ")[0];
  }

  /** The example as it is typed. */
  String plainExample() {
    return example.replaceAll("[\\[\\]]", "");
  }
}
