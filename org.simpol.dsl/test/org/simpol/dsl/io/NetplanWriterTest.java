package org.simpol.dsl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.model.DemandSpec;
import org.simpol.model.Duplexity;
import org.simpol.model.IpAddress;
import org.simpol.model.LinkSpec;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.NodeSpec;
import org.simpol.model.RiskSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.Topology;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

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
      builder.add(demand(0, line));
      builder.add(link(0, 1, 10 + line));
    }
    builder.add(demand(1, 30));
    assertThat(builder.build().messages())
        .extracting(Message::toString)
        .containsExactly(
            "source.graph:10: warning: Skipping 3 demands of size 0.",
            "source.graph:20: warning: Link 'A--A' ends where it starts, so it carries nothing. The same holds for 2 others.");

    NetworkBuilder faulty = pair();
    faulty.add(link(1, 0, 7));
    assertThatThrownBy(faulty::build)
        .hasMessage("source.graph:7: error: A capacity must be above 0.");
  }

  private static NetworkBuilder pair() {
    NetworkBuilder builder = new NetworkBuilder(SOURCE, new Messages());
    builder.add(NodeSpec.builder("A", Place.line(SOURCE, 1)).build());
    builder.add(NodeSpec.builder("B", Place.line(SOURCE, 2)).build());
    builder.add(link(1, 1, 3));
    return builder;
  }

  private static LinkSpec link(int to, double capacity, int line) {
    return LinkSpec.builder(null, 0, to, Place.line(SOURCE, line)).capacity(capacity).build();
  }

  private static DemandSpec demand(double size, int line) {
    return new DemandSpec(null, 0, 1, size, RouteRules.NONE, Place.line(SOURCE, line));
  }

  private static ValidNetwork random(long seed, int demands) throws BadInputException {
    Random random = new Random(seed);
    NetworkBuilder builder = new NetworkBuilder(SOURCE, new Messages());
    Place place = Place.line(SOURCE, 0);
    List<String> names = NAMES.stream().map(NetworkBuilder::cleanName).toList();
    builder.name("a network");
    names.forEach(
        name ->
            builder.add(
                NodeSpec.builder(name, place)
                    .at(random.nextGaussian(), 1e-7)
                    .site(name)
                    .sid(names.indexOf(name))
                    .srgb(16_000)
                    .address(ip("10.0.0." + names.indexOf(name)))
                    .locator(ip("fd00:" + names.indexOf(name) + "::/32"))
                    .build()));
    for (int node = 0; node < NAMES.size(); node++) {
      builder.add(
          LinkSpec.builder(
                  random.nextBoolean() ? null : names.get(node),
                  node,
                  (node + 1) % NAMES.size(),
                  place)
              .kind(Duplexity.values()[random.nextInt(3)])
              .capacity(rate(random))
              .delay(random.nextDouble())
              .metric(random.nextInt(3))
              .tags(names.subList(0, node % 3))
              .offer(rate(random), node)
              .addresses(List.of(ip("::1"), ip("::2")))
              .build());
    }
    builder.add(
        LinkSpec.builder(null, 0, 2, place).planned().offer(1, 2).labels(List.of(16, 17)).build());
    builder.add(new RiskSpec("duct 1", List.of(0, 1, NAMES.size()), place));
    if (seed % 2 == 0) {
      builder.withoutUnits();
    }
    for (int demand = 0; demand < demands; demand++) {
      int from = random.nextInt(NAMES.size());
      int to = (from + 1 + random.nextInt(NAMES.size() - 1)) % NAMES.size();
      builder.add(
          new DemandSpec(
              random.nextBoolean() ? null : names.get(to) + " " + demand,
              from,
              to,
              rate(random),
              RouteRules.limits(
                  random.nextBoolean() ? 20 : RouteRules.ANY_HOPS, RouteRules.ANY_DELAY),
              place));
    }
    return builder.build();
  }

  private static IpAddress ip(String text) {
    return IpAddress.parse(text).orElseThrow();
  }

  private static double rate(Random random) {
    return random.nextBoolean() ? 1.125 : Math.pow(10, 12 * random.nextDouble() - 5);
  }

  /** All of a network but its places, and with the names that results show. */
  static List<String> describe(ValidNetwork network) {
    Topology topology = network.topology();
    return Stream.of(
            Stream.of(network.name(), network.hasUnits(), network.risks(), network.matrices()),
            topology.nodes().stream(),
            IntStream.range(0, topology.links().size())
                .mapToObj(
                    link ->
                        topology.linkName(link)
                            + topology
                                .links()
                                .get(link)
                                .toString()
                                .replaceFirst("name=.*?, from", "")),
            network.demands().stream()
                .map(
                    row ->
                        List.of(
                            row.label(topology),
                            row.from(),
                            row.to(),
                            row.size(),
                            Arrays.toString(row.sizes()),
                            row.rules())))
        .flatMap(
            parts ->
                parts.map(
                    part ->
                        part.toString()
                            .replaceAll(
                                "(?s)Place\\[file=.*?parts=\\{(?:[^{}]|\\{\\})*\\}\\]", "")))
        .toList();
  }
}
