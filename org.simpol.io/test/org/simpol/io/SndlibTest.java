package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.io.Samples.demands;
import static org.simpol.io.Samples.error;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.nodes;
import static org.simpol.io.Samples.notes;
import static org.simpol.io.Samples.read;
import static org.simpol.io.Samples.save;
import static org.simpol.io.Samples.text;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.model.Duplexity;
import org.simpol.model.ValidNetwork;

class SndlibTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"txt", "xml"})
  void bothFormatsGiveTheSameNetwork(String format) throws Exception {
    ValidNetwork network = read(folder, text(format));

    assertThat(network.hasUnits()).isTrue();
    assertThat(nodes(network))
        .containsExactly(
            "quay.north at 9.97 53.54", "dock at 10.01 53.52", "pier at 9.93 53.5", "yard");
    assertThat(links(network))
        .containsExactly(
            "L1: 0 1 duplex 10000",
            "L2: 1 2 duplex 2500",
            "L3: 1 2 duplex 1000",
            "L4: 2 3 duplex 2500",
            "L5: 3 0 duplex 2500");
    assertThat(demands(network))
        .containsExactly("D1: 0 2 3000", "D2: 3 1 250 hops 2", "D3: 3 1 500");
    assertThat(notes(network))
        .containsExactly(
            "The admissible paths are not read: a demand may take any route.",
            "The capacity is missing on 4 of 5 links; assuming the size of the smallest module on"
                + " offer, or else the median of the others, 2.5 Gbps. --capacity sets it.",
            "Assuming duplex links: each direction has the capacity. --links changes that.");
  }

  @Test
  void whatTheUserDecidesIsNoLongerAssumed() throws Exception {
    ValidNetwork network =
        Importer.read(save(folder, text("txt")), new ImportOptions(null, 777.0, Duplexity.SHARED));

    assertThat(links(network)).startsWith("L1: 0 1 shared 10000", "L2: 1 2 shared 777");
    assertThat(notes(network)).noneMatch(note -> note.contains("--"));
  }

  @Test
  void linksListedInBothDirectionsAreOneWay() throws Exception {
    ValidNetwork network =
        read(
            folder,
            """
            NODES (
              a
              b
            )
            LINKS (
              there ( a b ) 5 0 0 0 ( )
              back ( b a ) 7 0 0 0 ( )
            )
            DEMANDS ( )
            """);

    assertThat(network.hasUnits()).isFalse();
    assertThat(links(network)).containsExactly("there: 0 1 one_way 5", "back: 1 0 one_way 7");
    assertThat(notes(network)).anyMatch(note -> note.contains("one-way links, because"));
  }

  @Test
  void aMatrixWithoutLinksGivesTrafficToANetwork() throws Exception {
    String matrix =
        text("xml").replaceAll("(?s)<links>.*</links>", "<links/>").replace("GBIT", "KBIT");
    Path traffic = Files.writeString(folder.resolve("matrix.xml"), matrix);

    ValidNetwork network =
        Importer.read(save(folder, text("txt")), new ImportOptions(traffic, null, null));

    assertThat(demands(network)).startsWith("D1: 0 2 0.003");
    assertThat(error(folder, matrix)).contains("no links", "--demands");
  }

  @Test
  void aHopLimitThatNoRouteMeetsIsAnErrorOnItsLine() {
    assertThat(error(folder, text("txt").replace("0.25 2", "0.25 1")))
        .startsWith("27: ")
        .contains("2 hops");
  }

  @Test
  void aFileCutBetweenSectionsIsNotTakenForOneWithoutTraffic() {
    String whole = text("txt");

    assertThat(error(folder, whole.substring(0, whole.indexOf("DEMANDS")))).contains("cut short");
  }

  @Test
  void anUpgradeKeepsTheInstalledCapacityAndOffersTheModules() throws Exception {
    Path file =
        save(
            folder,
            """
        ?SNDlib native format; type: network; version: 1.0
        META (
          unit = ERLANG
        )
        NODES (
          A () ()
          B ( 1 1 )
        )
        LINKS (
          old ( A B ) 5 0 0 9 ( 10 2 40 5 )
          new ( A B ) 0 0 0 0 ( 10 3 )
        )
        DEMANDS (
        )
        """);

    ValidNetwork network = Importer.read(file, ImportOptions.DEFAULTS.forUpgrade());

    assertThat(network.topology().links())
        .extracting(
            link ->
                link.capacity()
                    + " "
                    + link.offers().stream()
                        .map(offer -> offer.size() + "@" + offer.cost())
                        .toList())
        .containsExactly("5.0 [10.0@2.0, 40.0@5.0]", "0.0 [10.0@3.0]");
    assertThat(Samples.said(network))
        .contains("not those of setup", "The unit 'ERLANG' is unknown");
  }
}
