package org.simpol.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.simpol.model.files.Message;

/** A text is broken for most of the time that it is being typed. */
class DamagedTextProperties {
  private static final String TEXT =
      """
      network "Two words" // a comment
      node A at (1, -2.5), 5G, max, "Los Angeles"
      link l1: A -- 5G capacity 10 Gbps delay 2 ms metric 3 shared tags t, via
      link 5G -> max capacity 1G /* and
        another */ link max -- "Los Angeles" capacity 1e3
      demand d: A <-> 5G 1 G max hops 4 max delay 9ms avoid tag t avoid node max avoid link l1 via A
      demands from "traffic.csv"
      risk r: l1
      policy p { minimize congestion α 1.5 beta .5 time limit 2 min }
      """;

  @Property(tries = 400, seed = "3", shrinking = ShrinkingMode.OFF)
  void damageStopsNoService(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder damaged = new StringBuilder(TEXT);
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      int at = random.nextInt(damaged.length());
      int from = random.nextInt(TEXT.length() - 4);
      damaged.replace(at, at + random.nextInt(9), TEXT.substring(from, from + random.nextInt(5)));
    }
    String text = damaged.toString();
    NetplanDocument document = new NetplanDocument(Path.of("test.netplan"), text);

    for (Message message : document.issues()) {
      assertThat(message.place().offset() + message.place().length())
          .isLessThanOrEqualTo(text.length());
      document
          .fixes(message)
          .forEach(fix -> assertThat(Edit.apply(text, fix.edits())).isNotEqualTo(text));
    }
    document.highlights();
    document.outline();
    document.folds();
    assertThat(Edit.apply(text, document.format())).isEqualToIgnoringWhitespace(text);
    new Random(seed)
        .ints(20, 0, text.length() + 1)
        .forEach(
            offset -> {
              document.hover(offset);
              document.occurrences(offset);
              document
                  .complete(offset)
                  .forEach(
                      proposal ->
                          assertThat(offset)
                              .isBetween(
                                  proposal.edit().span().offset(), proposal.edit().span().end()));
            });
  }
}
