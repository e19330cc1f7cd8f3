package org.simpol.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.simpol.io.export.SrPolicy.Adjacency;
import org.simpol.io.export.SrPolicy.Segment;
import org.simpol.io.export.SrPolicy.Tunnel;
import org.simpol.model.IpAddress;
import org.simpol.model.NodeSpec;
import org.simpol.model.files.Place;

class RouterFilesTest {
  private static final Place PLACE = Place.line(Path.of("net.netplan"), 1);
  private static final NodeSpec A = router("a", 1, 16_000);
  private static final NodeSpec B = router("b", 2, 20_000);
  private static final NodeSpec C = router("c", 3, 16_000);
  private static final Tunnel VIA_B =
      new Tunnel(3, List.of(new Segment(A, B, null), new Segment(B, C, null)));
  private static final Tunnel DIRECT =
      new Tunnel(1, List.of(new Segment(A, C, new Adjacency("ac", 15_007, address("fd00::2")))));
  private static final SrPolicy SPLIT = new SrPolicy("video", A, C, 100, List.of(VIA_B, DIRECT));
  private static final SrPolicy WHOLE = new SrPolicy("video", A, C, 100, List.of(DIRECT));

  @TempDir private Path folder;

  @Test
  void writesIosXrWithEachLabelInTheBlockOfTheRouterThatReadsIt() throws Exception {
    assertThat(body(added(Target.IOSXR, SPLIT), "a.cfg"))
        .isEqualTo(
            """
            segment-routing
             traffic-eng
              !! video: colour 100, next hop 10.0.0.3
              segment-list simpol-c-100-1
               index 10 mpls label 16002
               index 20 mpls label 20003
              !
              segment-list simpol-c-100-2
               index 10 mpls label 15007
              !
              policy simpol-c-100
               color 100 end-point ipv4 10.0.0.3
               candidate-paths
                preference 100
                 explicit segment-list simpol-c-100-1
                  weight 3
                 !
                 explicit segment-list simpol-c-100-2
                  weight 1
                 !
                !
               !
              !
             !
            !
            end
            """);
  }

  @Test
  void altersAJunosPolicyAndUndoesThat() throws Exception {
    Configuration change = RouterFiles.of(Target.JUNOS, "Net", List.of(WHOLE), List.of(SPLIT));

    assertThat(body(change, "a.set").replace(" protocols source-packet-routing", ""))
        .isEqualTo(
            """
            delete source-routing-path simpol-c-100
            delete segment-list simpol-c-100-1
            # video: colour 100, next hop 10.0.0.3
            set segment-list simpol-c-100-1 inherit-label-nexthops
            set segment-list simpol-c-100-1 hop1 label 16002
            set segment-list simpol-c-100-1 hop2 label 20003
            set segment-list simpol-c-100-2 inherit-label-nexthops
            set segment-list simpol-c-100-2 hop1 label 15007
            set source-routing-path simpol-c-100 to 10.0.0.3
            set source-routing-path simpol-c-100 color 100
            set source-routing-path simpol-c-100 primary simpol-c-100-1 weight 3
            set source-routing-path simpol-c-100 primary simpol-c-100-2 weight 1
            """);
    assertThat(body(change, "undo/a.set"))
        .isEqualTo(
            body(RouterFiles.of(Target.JUNOS, "Net", List.of(SPLIT), List.of(WHOLE)), "a.set"));
  }

  @Test
  void givesPathdAColourForEachTunnelAndSaysSo() throws Exception {
    Configuration frr = added(Target.FRR, SPLIT);

    assertThat(body(frr, "a.conf"))
        .contains("colour 100 for 3/4, colour 101 for 1/4", "policy color 101 endpoint 10.0.0.3");
    assertThat(frr.warnings()).singleElement().asString().contains("no weights", "'video'");
    assertThat(added(Target.FRR, WHOLE).warnings()).isEmpty();
  }

  @Test
  void replacesALinuxGroupInPlaceAndGivesTheRoutersOnTheWayTheirSegments() throws Exception {
    Configuration linux = added(Target.LINUX, SPLIT);
    Configuration change = RouterFiles.of(Target.LINUX, "Net", List.of(SPLIT), List.of(WHOLE));

    assertThat(body(linux, "a.sh"))
        .contains(
            "id 1000030101 encap seg6 mode encap segs fc00:2::e:0:0:1,fc00:3::e:0:0:4 dev",
            "id 1000030100 group 1000030101,3/1000030102,1\n");
    assertThat(body(linux, "first/a.sh")).contains("action End.X nh6 fd00::2 dev");
    assertThat(body(linux, "first/b.sh"))
        .contains("fc00:2::e:0:0:1/128 encap seg6local action End ");
    assertThat(body(linux, "first/c.sh")).contains("action End.DX4");
    assertThat(body(change, "a.sh"))
        .endsWith("id 1000030100 group 1000030101,1\nip nexthop delete id 1000030102\n");
  }

  @Test
  void listsAllThatIsMissingInOneError() {
    NodeSpec x = NodeSpec.builder("x", PLACE).build();
    NodeSpec y = NodeSpec.builder("y", PLACE).build();
    Segment bare = new Segment(x, y, new Adjacency("xy", null, null));
    SrPolicy policy =
        new SrPolicy(
            "d", A, y, 100, List.of(new Tunnel(1, List.of(new Segment(A, x, null), bare))));

    assertThatThrownBy(() -> added(Target.IOSXR, policy))
        .hasMessage(
            "This plan cannot be written for IOS XR. Nodes without 'address': 'y'."
                + " Nodes without 'sid': 'x'. Links without 'labels': 'xy'.");
    assertThatThrownBy(() -> added(Target.LINUX, policy))
        .hasMessageContainingAll("without 'locator': 'x', 'y'.", "IPv6 'addresses': 'xy'.");
  }

  @Test
  void refusesMoreTunnelsThanJunosTakesByName() {
    SrPolicy wide = new SrPolicy("bulk", A, C, 100, Collections.nCopies(9, DIRECT));

    assertThatThrownBy(() -> added(Target.JUNOS, wide))
        .hasMessageContainingAll("8 tunnels", "'bulk'");
  }

  @ParameterizedTest
  @EnumSource(names = {"IOSXR", "JUNOS", "FRR", "LINUX"})
  void noNameAddsACommandOrTakesAnothersPlace(Target target) throws Exception {
    List<String> names =
        List.of(
            "lon",
            "LON",
            "l on",
            "l-on",
            "../up",
            "",
            "con",
            "東京",
            "大阪",
            "a\nreload",
            "$(id)`id`;'\"?",
            "x".repeat(99) + 1,
            "x".repeat(99) + 2,
            "-rf",
            "tail\\");
    List<SrPolicy> policies = new ArrayList<>();
    for (String name : names) {
      NodeSpec node = router(name, 10 + policies.size(), 16_000);
      policies.add(new SrPolicy(name, node, C, 100, List.of(DIRECT)));
      policies.add(new SrPolicy(name, A, node, 100, List.of(DIRECT)));
    }
    Configuration written = RouterFiles.of(target, "Net\nreload", List.of(), policies);

    assertThat(
            written.entries().stream()
                .map(entry -> entry.file().toLowerCase(Locale.ROOT))
                .distinct())
        .hasSize(names.size() + 1)
        .allMatch(file -> file.matches("\\w[\\w.-]{0,70}") && !file.startsWith("con."));
    for (String text : written.files().values()) {
      assertThat(text)
          .doesNotContain("\nreload", "$", "`", ";", "\"", "?", "\\")
          .matches("\\p{ASCII}*");
    }
    Dialect dialect = target.dialect();
    assertThat(policies.stream().map(policy -> dialect.name(policy, 0)).distinct())
        .hasSize(names.size() + 1)
        .allMatch(name -> name.matches("[\\w.-]{1,32}"));
  }

  @Test
  void replacesOnlyItsOwnFilesAndNamesThoseLeftOver() throws Exception {
    assertThat(added(Target.LINUX, SPLIT).save(folder)).isEmpty();
    assertThat(added(Target.LINUX, WHOLE).save(folder)).containsExactly("first/b.sh");

    Files.writeString(folder.resolve("a.cfg"), "hostname a");
    assertThatThrownBy(() -> added(Target.IOSXR, SPLIT).save(folder))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("a.cfg is not from an export");
    assertThat(folder.resolve("a.cfg")).hasContent("hostname a");
    assertThat(folder.resolve("undo/a.cfg")).doesNotExist();
  }

  private static Configuration added(Target target, SrPolicy policy) throws ExportException {
    return RouterFiles.of(target, "Net", List.of(), List.of(policy));
  }

  /** A file without its two lines of heading. */
  private static String body(Configuration configuration, String file) {
    return configuration.files().get(file).split("\n", 3)[2];
  }

  private static NodeSpec router(String name, int sid, int srgb) {
    return NodeSpec.builder(name, PLACE)
        .address(address("10.0.0." + sid))
        .sid(sid)
        .srgb(srgb)
        .locator(address("fc00:" + sid + "::/48"))
        .build();
  }

  private static IpAddress address(String text) {
    return IpAddress.parse(text).orElseThrow();
  }
}
