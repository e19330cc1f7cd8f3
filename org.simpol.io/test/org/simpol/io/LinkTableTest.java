package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.simpol.io.Samples.demands;
import static org.simpol.io.Samples.error;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.read;
import static org.simpol.io.Samples.said;
import static org.simpol.io.Samples.save;
import static org.simpol.io.Samples.stating;
import static org.simpol.io.Samples.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.model.LinkSpec;
import org.simpol.model.NodeSpec;
import org.simpol.model.RiskSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.Limits;

/** In the tables below, ~ stands for a line end. */
class LinkTableTest {
  @TempDir private Path folder;

  @Test
  void readsAnInventoryOfCircuits() throws Exception {
    ValidNetwork network = read(folder, text("csv"));

    assertThat(links(network))
        .containsExactly(
            "c1: 0 1 duplex 100000 delay 3.5 metric 10",
            "c2: 1 2 duplex 40000 delay 2.5 metric 20",
            "c3: 2 3 duplex 10000 delay 2.5 metric 20",
            "c4: 3 0 duplex 0 delay 1 metric 5");
    List<LinkSpec> links = network.topology().links();
    assertThat(links).extracting(LinkSpec::planned).containsExactly(false, false, false, true);
    assertThat(links.get(1).tags()).containsExactly("leased");
    assertThat(links.get(2).offers())
        .extracting(offer -> offer.size() + " for " + offer.cost())
        .containsExactly("10000.0 for 2.0", "100000.0 for 12.0");
    assertThat(network.risks())
        .extracting(RiskSpec::name, RiskSpec::links)
        .containsExactly(tuple("bridge", List.of(0, 1)), tuple("duct", List.of(0)));
    assertThat(network.topology().nodes())
        .extracting(NodeSpec::site)
        .containsExactly("North", "North", "South", "Sea");
  }

  @Test
  void doubtsABundleBesideItsMembers() throws Exception {
    ValidNetwork network =
        read(folder, "from,to,port,speed\nA,B,et-1,10G\nA,B,et-2,10G\nA,B,ae0,20G");

    assertThat(links(network)).hasSize(3);
    assertThat(said(network)).contains("This capacity is the sum of the others");
  }

  @Test
  void readsTheModelOfPyntmAndLetsUnequalDirectionsFailTogether() throws Exception {
    ValidNetwork network = read(folder, text("pyntm"));

    assertThat(links(network))
        .containsExactly(
            "1: 0 1 duplex 100 metric 4",
            "2: 1 2 one_way 50 metric 2",
            "2#2: 2 1 one_way 50 metric 7");
    assertThat(network.risks()).extracting(RiskSpec::links).containsExactly(List.of(1, 2));
    assertThat(demands(network)).containsExactly("crates: 0 2 20", "2 1 5");
    assertThat(network.hasUnits()).isFalse();
    assertThat(said(network)).contains("not read: 'RSVP_LSP_TABLE'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          von;nach;Kapazität [Gbit/s];Laufzeit [ms];Metrik~A;B;2,5;1,25;10 ! duplex 2500 delay 1.25 metric 10 ! duplex links
          from,to,capacity,unit,delay,delay unit~A,B,10,Gbps,500,us ! duplex 10000 delay 0.5 ! duplex links
          node1,node2,cap,cost,km~A,B,10,5,100 ! duplex 10 metric 5 ! Taking 'cost' as the IGP metric
          from,to,capacity,monthly cost~A,B,10G,1200 ! duplex 10000 ! not used: 'monthly cost'
          from,to,speed,lag members~A,B,10G,4 ! duplex 40000 ! Multiplying 'speed' by 'lag members'
          from,to,capacity,max reservable bw,rtt_ms~A,B,10G,8G,10 ! duplex 10000 delay 5 ! half of 'rtt_ms'
          from,to,bandwidth,bandwidth used~A,B,10G,3G ! duplex 10000 ! not used: 'bandwidth used'
          from,to,capacity,delay~A,B,10,3 ! duplex 10 delay 3 ! assuming ms
          from,to,capacity,type~A,B,10,one-way ! one_way 10 ! gravity
          from,to,capacity,kind~A,B,10,0 ! duplex 10 ! not used: 'kind'
          from,to,capacity of both ways~A,B,10 ! duplex 10 ! without regard to 'both ways'
          from,to,capacity per direction~A,B,10 ! duplex 10 ! duplex links
          from,to,capacity,delay~,,-,us~A,B,10,500 ! duplex 10 delay 0.5 ! duplex links
          from,to,capacity,srlg~A,B,10,Duct;duct ! duplex 10 ! Taking 'duct' for 'Duct'
          from,to,capacity,status~A,B,10,up~A,B,20,down ! duplex 10 ! Leaving out 1 link
          from,to,capacity,Oper Status~A,B,10,up(1)~A,B,20,lowerLayerDown~A,B,30,up/down ! duplex 10 ! Leaving out 2 links
          from,to,capacity,ifOperStatus~A,B,10,1~A,B,20,2 ! duplex 10 ! Leaving out 1 link
          from,to,capacity,state~A,B,10,Active~A,B,20,Ceased ! duplex 10 ! Leaving out 1 link
          from,to,capacity,state~A,B,10,Ordered ! duplex 0 ! Planned links carry nothing
          from,to,capacity,state~A,B,10,Amber ! duplex 10 ! 'Amber' count as up. Write down
          hostname,ifSpeed,ifHighSpeed,lldpRemSysName,lldpRemPortId~A,4294967295,40000,B,e1 ! duplex 40000 ! not used: 'ifSpeed'
          Extrémité A;Extrémité B;Débit;État~A;B;400ZR;en service~A;B;10G;résilié ! duplex 400000 ! Leaving out 1 link
          von;nach;Bandbreite;Aktiv~A;B;10G;ja~A;B;20G;nein ! duplex 10000 ! Leaving out 1 link
          from,to,member,capacity~A,B,et-1,10G~A,B,Total,10G ! duplex 10000 ! the total of the rows above
          `# source target capacity_gbps~A B 10` ! duplex 10000 ! duplex links
          from,to,Gbps per member~A,B,10 ! duplex 10000 ! without regard to 'per member'
          Rates in Gbps~from,to,capacity~A,B,10~Total,,10 ! duplex 10000 ! to be in Gbps
          router,neighbor,Mbps~A,B,10~B,A,10 ! duplex 10 ! a row is one direction
          from,to,capacity,delay (ms)~A,B,10,4000 ! duplex 10 delay 4000 ! longer than any real link
          """)
  void usesOrNamesEveryColumn(String table, String link, String message) throws Exception {
    ValidNetwork network = read(folder, table.replace('~', '\n'));

    assertThat(links(network)).singleElement().asString().endsWith(": 0 1 " + link);
    assertThat(said(network)).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,capacity 2025,capacity 2026~A,B,10,20 ! 2: It is not clear whether 'capacity 2025' or
          from,to,capacity (GB/s)~A,B,10 ! 2: 'GB/s' counts bytes
          from,to,capacity (100G)~A,B,4 ! 2: It is not clear whether 'capacity (100G)' names the unit
          from,to,capacity (Mbps)~A,B,2.5K ! 2: '2.5K' could be in kbps, or thousands of Mbps
          from,to,capacity,members~A,B,10G,4 ! 2: It is not clear whether to multiply
          from,to,ifSpeed~A,B,4294967295 ! 2: '4294967295' is what SNMP's ifSpeed shows
          from,to,capacity~A,B,fast ! 2: Expected a rate
          from,to,capacity~A,B,1~B,A,1~B,C,1 ! 2: Some links are listed in both directions
          date,from,to,capacity~2025-01-01,A,B,1~2026-01-01,A,B,2 ! 3: The link of line 2 comes again
          from,to,capacity~A,B,2,5 ! 2: This row has more cells
          We moved from here to there last year.~It rained. ! 0: The format of this file is not known
          graph G { A -- B } ! 0: The format of this file is not known. SimPol reads a .netplan, a table
          """)
  void refusesWhatHasTwoReadings(String table, String expected) {
    assertThat(error(folder, table.replace('~', '\n'))).startsWith(expected);
  }

  @Test
  void aRatePerMemberIsNotDoubtedWhereItIsMultiplied() throws Exception {
    ValidNetwork network = read(folder, "from,to,Wavelengths,Rate per wavelength (Gbps)\nA,B,4,10");

    assertThat(links(network)).containsExactly("A--B: 0 1 duplex 40000");
    assertThat(said(network)).contains("Multiplying").doesNotContain("without regard");
  }

  @Test
  void takesTheColumnsAndUnitsThatTheUserStates() throws Exception {
    Path file = save(folder, "here,there,old,new,lag,cost\nA,B,1,2,300,9\n");
    ImportOptions options =
        stating("from=here,to=there,capacity=new,delay=lag,metric=none", "Gbps", "us");

    assertThat(links(Importer.read(file, options)))
        .containsExactly("A--B: 0 1 duplex 2000 delay 0.3");
  }

  @Test
  void readsTheNumbersOfRouters() throws Exception {
    Path links =
        save(
            folder,
            "from,to,capacity,from label,to label,from address,to address\nA,B,1,24001,24002,10.0.0.1/31,10.0.0.0/31");
    Path nodes =
        Files.writeString(
            folder.resolve("n.csv"),
            "Hostname,PoP,Loopback,Node SID,SRGB,Locator\nb,Oslo,10.255.0.2/32,2,16000-23999,fc00:0:2::/48\nC,,,,,");

    ValidNetwork network =
        Importer.read(
            links,
            new ImportOptions(
                null, List.of(), nodes, null, null, null, null, Map.of(), Map.of(), false));

    assertThat(network.topology().links().get(0).labels()).containsExactly(24_001, 24_002);
    assertThat(network.topology().links().get(0).addresses()).hasToString("[10.0.0.1, 10.0.0.0]");
    NodeSpec node = network.topology().nodes().get(1);
    assertThat(
            List.of(
                node.name(), node.site(), node.address(), node.sid(), node.srgb(), node.locator()))
        .hasToString("[B, Oslo, 10.255.0.2, 2, 16000, fc00:0:2::/48]");
    assertThat(said(network)).contains("No link has these nodes of the table: 'C'.");
  }

  @Test
  void keepsToTheLimitOnLinks() {
    String table = "from,to,capacity\n" + "A,B,1\n".repeat(Limits.LINKS + 1);

    assertThat(error(folder, table)).startsWith(Limits.LINKS + 2 + ": There are more than");
  }

  @Test
  void warnsOfADirectionThatHasNoWayBack() throws Exception {
    ValidNetwork network = read(folder, "from,to,capacity\nA,B,1\nB,A,1\nA,B,2\n");

    assertThat(network.topology().links()).hasSize(2);
    assertThat(said(network)).contains("No row has the way back");
  }

  @Test
  void aTableOfCitiesPlacesTheNodes() throws Exception {
    String tables =
        "City,Latitude,Longitude\nOslo,59.9,10.8\nBergen,60.4,5.3\n\nNode A,Node Z,Gbps\nOslo,Bergen,10\n";

    assertThat(Samples.nodes(read(folder, tables)))
        .containsExactly("Oslo at 10.8 59.9", "Bergen at 5.3 60.4");
  }
}
