package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.io.Samples.error;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.read;
import static org.simpol.io.Samples.text;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.model.LinkSpec;
import org.simpol.model.RiskSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.Message;

/**
 * The samples are what FRR 8.4 printed for four routers in namespaces, an entry a line. In IS-IS
 * two links are dual-stack, and the one from ams to cph is a broadcast segment of two.
 */
class FrrDatabaseTest {
  private static final String ISIS = text("frr-isis");
  private static final String OSPF = text("frr-ospf");

  @TempDir private Path folder;

  private static String without(String database, String lines) {
    return database.replaceAll("(?m)^(\"\\w+Count\"|.*(" + lines + ")).*\n", "");
  }

  private List<String> said(String database) throws Exception {
    return read(folder, database).messages().stream().map(Message::text).toList();
  }

  @Test
  void aCableIsOneLinkUnlessItsDirectionsDiffer() throws Exception {
    ValidNetwork network = read(folder, ISIS);

    assertThat(links(network))
        .containsExactly(
            "ams--ber 10.0.1.1: 0 1 duplex 10000 delay 3 metric 10",
            "ams--ber 10.0.2.1: 0 1 duplex 10000 delay 3.5 metric 10",
            "ber->cph: 1 2 one_way 100000 delay 2.5 metric 20",
            "cph->ber: 2 1 one_way 100000 delay 2.5 metric 35",
            "cph--dub: 2 3 duplex 400000 delay 9 metric 300",
            "ams--dub: 0 3 duplex 40000 delay 5 metric 15",
            "ams--cph: 0 2 duplex 10000 delay 0.1 metric 7");
    assertThat(network.risks()).map(RiskSpec::links).containsExactly(List.of(2, 3));
    assertThat(network.messages()).allMatch(message -> message.severity() == Message.Severity.NOTE);
  }

  @Test
  void routersAndLinksHaveWhatAnExportNeeds() throws Exception {
    ValidNetwork network = read(folder, ISIS);
    List<LinkSpec> links = network.topology().links();

    assertThat(network.topology().nodes())
        .map(node -> node.name() + " " + node.address() + " " + node.sid() + " " + node.srgb())
        .containsExactly(
            "ams 10.255.0.1 1 16000",
            "ber 10.255.0.2 2 16000",
            "cph 10.255.0.3 3 16000",
            "dub 10.255.0.4 4 20000");
    assertThat(links.get(3).labels()).containsExactly(15000);
    assertThat(links.get(3).addresses()).hasToString("[fd00:3::32, fd00:3::31]");
    assertThat(links.get(5).labels()).containsExactly(15003, 15000);
    assertThat(links.get(5).addresses()).hasToString("[10.0.5.2, 10.0.5.1]");
  }

  @Test
  void ospfNamesRoutersByTheirIdsAndHasBackupLabels() throws Exception {
    ValidNetwork network = read(folder, OSPF);

    assertThat(links(network))
        .hasSize(6)
        .endsWith("10.255.0.1--10.255.0.4: 0 3 duplex 40000 delay 5 metric 15");
    assertThat(network.topology().links().get(5).labels()).containsExactly(15005, 15001);
  }

  @Test
  void broadcastSegmentsAreRefusedByName() {
    assertThat(error(folder, text("frr-isis-lan")))
        .startsWith("25: The broadcast segment 10.0.9.0/24 joins 'ams', 'cph', 'dub'.");
    assertThat(error(folder, text("frr-ospf-lan")))
        .contains("'10.0.9.1 on 10.255.0.3', '10.0.9.2 on 10.255.0.1'. Broadcast segments");
  }

  @Test
  void anOspfInterfaceWithoutParametersTakesTheCapacityOfItsFarEnd() throws Exception {
    String database = without(text("frr-ospf-lan"), "10\\.0\\.9\\.").replace("]},\n]", "]}\n]");

    assertThat(links(read(folder, database)))
        .contains("10.255.0.2->10.255.0.3: 1 2 one_way 100000 metric 20");
    assertThat(said(database)).anyMatch(text -> text.contains("that of the other direction"));
  }

  @Test
  void aLinkThatTheDatabaseLacksInPartOrWholeIsSaid() throws Exception {
    assertThat(error(folder, without(ISIS, "\"local-address\":\"10\\.0\\.4\\.2")))
        .contains("lacks the far end of '10.0.4.1 on cph'");
    assertThat(said(without(ISIS, "\"local-address\":\"10\\.0\\.4\\.")))
        .anyMatch(text -> text.startsWith("No link lies in '10.0.4.0/24'."));
    assertThat(said(without(ISIS, "\"local-address\":\"10\\.0\\.3\\.")))
        .anyMatch(text -> text.endsWith("with only IPv6: 'ber--cph'."));
  }

  @Test
  void theBandwidthOfAnInterfaceWithoutMaxBwIsDoubted() throws Exception {
    assertThat(said(ISIS.replace("49999998976.0", "176258176.0")))
        .anyMatch(text -> text.endsWith("not set. Check '10.0.4.1 on cph', '10.0.4.2 on dub'."));
  }

  @Test
  void groupsBecomeTagsAndRisksAndOtherAttributesAreNamed() throws Exception {
    String more = "\"delay\":9000,\"te-metric\":5,\"admin-group\":5,\"srlgs\":[{\"srlg\":7}]";
    ValidNetwork network = read(folder, ISIS.replace("\"delay\":9000", more));

    assertThat(network.topology().links().get(4).tags()).containsExactly("group-0", "group-2");
    assertThat(network.risks().get(1).name()).isEqualTo("srlg-7");
    assertThat(network.risks().get(1).links()).containsExactly(4);
    assertThat(network.notes())
        .anyMatch(note -> note.contains("not used") && note.contains("'te-metric'"));
  }

  @Test
  void aSidThatIsALabelCountsFromTheBlock() throws Exception {
    String absolute =
        ISIS.replace(
            "\"pref-sid\":4,\"algo\":0,\"flags\":\"0x40\"",
            "\"pref-sid\":20044,\"algo\":0,\"flags\":\"0x4c\"");

    assertThat(read(folder, absolute).topology().nodes().get(3).sid()).isEqualTo(44);
  }

  @Test
  void aPrefixWithAnSrv6SidIsTheLocator() throws Exception {
    String locator =
        "{\"subnet-id\":\"fc00:0:2::/48\",\"vertex-id\":2,\"segment-routing-ipv6\":{\"sid\":\"fc00:0:2::\"}},";
    String database = without(ISIS, "none").replace("\"subnets\":[", "\"subnets\":[" + locator);

    assertThat(read(folder, database).topology().nodes().get(1).locator())
        .hasToString("fc00:0:2::/48");
  }

  @Test
  void unnumberedInterfacesArePairedByTheirIdentifiers() throws Exception {
    String unnumbered =
        ISIS.replaceAll(
            "\"(local|remote)-address\":\"10\\.0\\.4\\.(\\d)\"", "\"$1-identifier\":$2");
    ValidNetwork network = read(folder, unnumbered);

    assertThat(links(network)).isEqualTo(links(read(folder, ISIS)));
    assertThat(network.topology().links().get(4).addresses()).isEmpty();
  }
}
