package org.simpol.dsl;

import com.google.common.primitives.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Seeded .netplan texts that use all of the grammar in any layout, and seeded damage to a file. */
public final class RandomText {
  private static final List<String> NODES =
      List.of(
          "A",
          "lon-core-01",
          "par.edge",
          "\"Los Angeles\"",
          "Zürich",
          "東京",
          "\"node\"",
          "max",
          "policy",
          "7",
          "5G",
          "10.0.0.1",
          "\"a \\\"b\\\" // c\"");
  private static final List<String> GAPS =
      List.of(
          " ",
          " ",
          " ",
          " ",
          "   ",
          "\t",
          "\n",
          "\n\n\n",
          "\r\n  ",
          " // note  \n",
          " /* note */ ",
          "\n/* two\n   lines */\n");

  private final Random random;

  public RandomText(long seed) {
    random = new Random(seed);
  }

  /** A text without syntax errors. Its names resolve, but its rules may be impossible. */
  public String netplan() {
    List<List<String>> statements = new ArrayList<>(List.of(List.of("network", node())));
    for (String node : NODES) {
      statements.add(
          random.nextBoolean()
              ? List.of("node", node)
              : List.of(
                  "node",
                  node,
                  "at",
                  "(",
                  "-" + number(),
                  ",",
                  number(),
                  ")",
                  "site",
                  node(),
                  "locator",
                  "fd00::/48"));
    }
    for (int i = 0; i < 4; i++) {
      statements.add(
          statement(
              List.of("link", "l" + i, ":", node(), pick(List.of("--", "->")), node()),
              () -> "capacity " + rate(),
              () -> "delay " + number() + " ms",
              () -> "metric " + number(),
              () -> "shared",
              () -> "upgrade " + rate() + " cost 2",
              () -> "addresses ::1 , 10.0.0.1",
              () -> "tags t , via"));
      statements.add(
          statement(
              List.of("demand", node(), pick(List.of("<->", "->")), node()),
              this::rate,
              () -> "max hops 4",
              () -> "max delay " + number() + "ms",
              () -> "avoid tag t",
              () -> "avoid node A , 7",
              () -> "avoid link l1",
              () -> "via 5G , max"));
    }
    statements.add(List.of("risk", "r", ":", "l0", ",", "l2"));
    List<String> policy =
        statement(
            List.of("policy", node(), "{"),
            () -> "minimize " + pick(List.of("congestion", "bandwidth")),
            () -> "α 1.5",
            () -> "beta .5",
            () -> "growth 30 %",
            () -> "start from igp",
            () -> "time limit 2 min");
    policy.add("}");
    statements.add(policy);
    Collections.shuffle(statements, random);
    StringBuilder text = new StringBuilder();
    statements.forEach(words -> words.forEach(word -> text.append(word).append(pick(GAPS))));
    return text.toString();
  }

  /** The start of a statement, its first option, and some of the others, in any order. */
  @SafeVarargs
  private List<String> statement(List<String> start, Supplier<String>... options) {
    List<String> chosen = new ArrayList<>();
    for (Supplier<String> option : options) {
      if (chosen.isEmpty() || random.nextInt(3) == 0) {
        chosen.add(option.get());
      }
    }
    Collections.shuffle(chosen, random);
    List<String> words = new ArrayList<>(start);
    chosen.forEach(option -> words.addAll(List.of(option.split(" "))));
    return words;
  }

  /** The content cut short, or with a few bytes changed, dropped or doubled. */
  public byte[] damage(byte[] content) {
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(content, random.nextInt(content.length));
    }
    List<Byte> bytes = new ArrayList<>();
    for (byte b : content) {
      bytes.add(b);
    }
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(bytes.size());
      switch (random.nextInt(4)) {
        case 0 -> bytes.set(at, (byte) random.nextInt(256));
        case 1 -> bytes.add(at, (byte) "\"',;:.-{}()/*\n\t0e ".charAt(random.nextInt(18)));
        case 2 -> bytes.subList(at, Math.min(bytes.size(), at + 1 + random.nextInt(6))).clear();
        default ->
            bytes.addAll(
                random.nextInt(bytes.size()),
                List.copyOf(bytes.subList(at, Math.min(bytes.size(), at + 9))));
      }
    }
    return Bytes.toArray(bytes);
  }

  private String node() {
    return pick(NODES);
  }

  private String rate() {
    return number() + pick(List.of("", " Gbps", "G", " kbps", "Mbit/s"));
  }

  private String number() {
    return pick(List.of("1", "40", "2.5", "1e3", "0.125", "1.500"));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
