package org.simpol.dsl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.model.LinkKind;
import org.simpol.dsl.model.RouteRules;

class NetplanWriterTest {
  private static final Path SOURCE = Path.of("source.graph");
  private static final List<String> NAMES =
      List.of(
          "=1+1",
          "<script>",
          "a,b",
          "a;b",
          "say \"hi\"",
          "C:\\x",
          "node",
          "from",
          "to",
          "Total",
          "#1",
          "'-",
          "7",
          "1.500",
          "5G",
          "two\nlines",
          "ab",
          "AB");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 50, 500, 501, 2000})
  void whatIsWrittenReadsBackTheSame(int demands) throws Exception {
    ValidNetwork built = random(demands, demands);
    Path file = folder.resolve("my net.netplan");
    List<Path> written = NetplanWriter.write(built, file, List.of("Made\nup."));
    ValidNetwork read = NetplanReader.read(file);

    assertThat(describe(read)).isEqualTo(describe(built));
    assertThat(read.messages()).isEmpty();
    assertThat(read.files()).isEqualTo(written).hasSize(demands > 500 ? 2 : 1);
    assertThat(NetplanReader.format(file))
        .isEqualTo(Files.readString(file))
        .startsWith("// Made\n// up.\n");
  }

  @Test
  void replacesNoTableAndWritesNoFormula() throws Exception {
    Path file = folder.resolve("net.netplan");
    Path first = NetplanWriter.write(random(1, 600), file, List.of()).get(1);
    String content = Files.readString(first);

    assertThat(NetplanWriter.write(random(1, 600), file, List.of())).contains(first);
    assertThat(NetplanWriter.write(random(2, 600), file, List.of()))
        .contains(folder.resolve("net-demands-2.csv"));
    assertThat(first).hasContent(content);
    assertThat(content).contains("'=1+1").doesNotContainPattern("(?m)(^|,)\"?=");
  }

  @Test
  void anImportedFileGetsOneWarningOfEachKindAndErrorsOnItsOwnLines() throws BadInputException {
    NetworkBuilder builder = pair();
    for (int line = 10; line < 13; line++) {
      builder.demand(null, 0, 1, 0, line);
      builder.link(null, 0, 0, LinkKind.DUPLEX, 1, 10 + line);
    }
    builder.demand(null, 0, 1, 1, 30);
    assertThat(builder.build().messages())
        .extracting(Message::toString)
        .containsExactly(
            "source.graph:10: warning: Skipping 3 demands of size 0.",
            "source.graph:20: warning: Link 'A--A' ends where it starts, so it carries nothing. The same holds for 2 others.");

    NetworkBuilder faulty = pair();
    faulty.link(null, 0, 1, LinkKind.DUPLEX, 0, 7);
    assertThatThrownBy(faulty::build)
        .hasMessage("source.graph:7: error: A capacity must be above 0.");
  }

  private static NetworkBuilder pair() {
    NetworkBuilder builder = new NetworkBuilder("pair", SOURCE);
    builder.link(null, builder.node("A", 1), builder.node("B", 2), LinkKind.DUPLEX, 1, 3);
    return builder;
  }

  private static ValidNetwork random(long seed, int demands) throws BadInputException {
    Random random = new Random(seed);
    NetworkBuilder builder = new NetworkBuilder("a network", SOURCE);
    NAMES.forEach(name -> builder.position(builder.node(name, 0), random.nextGaussian(), 1e-7));
    for (int node = 0; node < NAMES.size(); node++) {
      NetworkBuilder.LinkOptions link =
          builder.link(
              random.nextBoolean() ? null : NAMES.get(node),
              node,
              (node + 1) % NAMES.size(),
              LinkKind.values()[random.nextInt(3)],
              rate(random),
              0);
      link.delay(random.nextDouble());
      link.metric(random.nextInt(3));
    }
    for (int demand = 0; demand < demands; demand++) {
      int from = random.nextInt(NAMES.size());
      int to = (from + 1 + random.nextInt(NAMES.size() - 1)) % NAMES.size();
      builder.demand(
          random.nextBoolean() ? null : NAMES.get(to) + " " + demand,
          from,
          to,
          rate(random),
          0,
          random.nextBoolean() ? 20 : RouteRules.ANY_HOPS);
    }
    return builder.build();
  }

  private static double rate(Random random) {
    return random.nextBoolean() ? 1.125 : Math.pow(10, 12 * random.nextDouble() - 5);
  }

  private static List<List<Object>> describe(ValidNetwork network) {
    return Stream.<Stream<List<Object>>>of(
            Stream.of(List.of(network.name())),
            network.topology().nodes().stream()
                .map(
                    node ->
                        List.of(
                            node.getName(), node.getPosition().getX(), node.getPosition().getY())),
            network.topology().edges().stream()
                .map(
                    edge ->
                        List.of(
                            edge.name(),
                            edge.from(),
                            edge.to(),
                            edge.kind(),
                            edge.capacity(),
                            edge.delay(),
                            edge.metric())),
            network.demands().stream()
                .map(
                    row ->
                        List.of(
                            row.label(network.topology()),
                            row.from(),
                            row.to(),
                            row.size(),
                            row.rules())))
        .flatMap(part -> part)
        .toList();
  }
}
