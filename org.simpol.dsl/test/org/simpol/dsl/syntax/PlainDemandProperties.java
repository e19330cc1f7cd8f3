package org.simpol.dsl.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.simpol.dsl.Marked;
import org.simpol.dsl.RandomText;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;
import org.simpol.model.files.Message;
import org.simpol.model.files.Messages;

/** A text must mean the same when blanks make it long enough to go through the reader. */
class PlainDemandProperties {
  private static final String PADDING = " ".repeat(ParsedText.LONG_TEXT);

  private static final String RING =
      """
      node A, 7, 5G, max, "Los Angeles", far
      link A -- 7 capacity 1 G   link 7 -- 5G capacity 1 G   link 5G -- max capacity 1 G
      link max -- "Los Angeles" capacity 1 G   link far -> A capacity 1 G
      """;

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void keepsTheDemandsAndTheirOrder(@ForAll long seed) throws BadInputException {
    Random random = new Random(seed);
    List<String> ends = List.of("A", "7", "5G", "max", "\"Los Angeles\"");
    StringBuilder text = new StringBuilder(RING);
    for (int i = 0; i < 30; i++) {
      int from = random.nextInt(5);
      for (String word :
          List.of(
              pick(random, "demand", "demand d" + i + ":"),
              ends.get(from),
              pick(random, "->", "<->"),
              ends.get((from + 1 + random.nextInt(4)) % 5),
              pick(random, "5", "2.5 Gbps", "1e3k", "0", "4 G via 7", "max hops 9 3 M"))) {
        text.append(word).append(pick(random, " ", " ", "\n", "\r\n", " /* demand\n */ "));
      }
    }

    assertThat(new PlainDemandReader(text.toString()).demands()).isNotEmpty();
    assertThat(demands(text + PADDING)).isEqualTo(demands(text.toString()));
  }

  @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
  void neitherHidesNorMakesASyntaxError(@ForAll long seed) {
    RandomText random = new RandomText(seed);
    String text = new String(random.damage(random.netplan().getBytes(UTF_8)), UTF_8);

    assertThat(firstError(new PlainDemandReader(text).rest())).as(text).isEqualTo(firstError(text));
  }

  @Example
  void keepsTheMessagesAndTheirLines() {
    for (String statement :
        List.of(
            "demand A -> maks 1 G",
            "demand one: A -> 7 1 G",
            "demand \"\": A -> 7 1 G",
            "demand A -> 7 1 GB",
            "demand A -> 7 -1 G",
            "demand A -> 7 1e999 G",
            "demand A -> 7 20",
            "demand A -> far 1 G",
            "link A --\ndemand A -> 7 1 G\nrisk r: A")) {
      String text = RING + "demand one: A -> max 1 G\r\n" + statement + "\ndemand 7 -> A 1 G";

      assertThat(issues(text + PADDING)).isNotEmpty().isEqualTo(issues(text));
    }
  }

  @Example
  void refusesWhatWouldLeaveTheParserTooMuch() {
    String text = "node A" + ",A".repeat(Limits.PARSED_WORDS / 2);

    assertThat(issues(text)).singleElement().asString().contains("more than 3,000,000 words");
  }

  private static List<String> demands(String text) throws BadInputException {
    return NetplanReader.read(Marked.FILE, text).demands().stream()
        .map(
            row ->
                row.name()
                    + List.of(row.from(), row.to(), row.size(), row.rules(), row.place().line()))
        .toList();
  }

  private static List<String> issues(String text) {
    return Marked.messagesIn(text).stream()
        .map(issue -> issue.place().line() + ": " + issue.text())
        .toList();
  }

  private static List<Message> firstError(String text) {
    Messages issues = new Messages(100);
    ParsedText.whole(Marked.FILE, text, issues);
    return issues.list().stream().limit(1).toList();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
