package org.simpol.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Sends real packets through exported plans, in Debian's kernel under QEMU. One boot does all. */
@EnabledIfEnvironmentVariable(
    named = "SIMPOL_KERNEL",
    matches = ".+",
    disabledReason = "needs QEMU and Debian's kernel: ./run-tests --forwarding")
class LabTest {
  private static final String PART = "-- part\n";
  private static final Pattern ROW = Pattern.compile("(?m)^ *([\\d.]+)% +([\\d.]+)% +\\S+%  (.*)$");

  /** The IGP halves the traffic at a, and one half again at b. */
  private static final String CASCADE =
      """
      network Cascade
      node a, b, c, d
      link a -> b capacity 200
      link a -> c capacity 200
      link b -> d capacity 200
      link b -> d capacity 200
      link c -> d capacity 200
      demand a -> d 80
      policy live { start from igp ceiling 80% }
      """;

  /** Only adjacency segments tell the parallel links apart, at the head end and after it. */
  private static final String PARALLEL =
      """
      network Parallel
      node a address 10.0.0.1 sid 1 locator fc00:1::/48
      node b address 10.0.0.2 sid 2 locator fc00:2::/48
      node c address 10.0.0.3 sid 3 locator fc00:3::/48
      link a -- b capacity 100 addresses fd00:1::1, fd00:1::2
      link a -- b capacity 1 addresses fd00:2::1, fd00:2::2
      link b -- c capacity 1 addresses fd00:3::1, fd00:3::2
      link b -- c capacity %s addresses fd00:4::1, fd00:4::2
      link b -- c capacity 50 addresses fd00:5::1, fd00:5::2
      demand a -> c 60
      policy live { start from igp ceiling 80%% }
      """;

  /**
   * Builds that network as an operator would, and loads a plan, its change and the undo of each.
   * After each it sends 200 IPv4 flows, and prints the next hops, the flows that arrived and the
   * links from b to c that carried them.
   */
  private static final String LINUX =
      """
      for r in a b c; do
        ip netns add $r
        ip -n $r link set dev lo up
        ip netns exec $r sh -c 'cd /proc/sys/net; echo 1 >ipv4/ip_forward; echo 1 >ipv6/conf/all/forwarding
          echo 1 >ipv4/fib_multipath_hash_policy; echo 0 >ipv6/conf/default/accept_dad'
      done
      for link in '1 a b' '2 a b' '3 b c' '4 b c' '5 b c'; do
        set -- $link
        ip link add name e$1 netns $2 up type veth peer name e$1 netns $3
        ip -n $3 link set dev e$1 up
        ip -n $2 address add fd00:$1::1/64 dev e$1
        ip -n $3 address add fd00:$1::2/64 dev e$1
      done
      ip -n a route add fc00::/16 via fd00:1::2
      ip -n b route add fc00:3::/48 via fd00:3::2
      ip link add name in up type veth peer name in netns a
      ip address add 198.51.100.2/24 dev in
      ip -n a address add 198.51.100.1/24 dev in
      ip -n a link set dev in up
      ip route add default via 198.51.100.1
      ip -n c link add name out up type dummy
      ip -n c route add 192.0.2.0/24 dev out
      ip netns exec c sh -c 'echo 1 >/proc/sys/net/ipv6/conf/out/disable_ipv6'
      sent() { ip netns exec $1 cat /sys/class/net/$2/statistics/tx_packets; }
      for folder in one two two/undo one/undo; do
        for r in a b c; do
          for file in $folder/first/$r.sh $folder/$r.sh; do
            [ ! -e $file ] || ip netns exec $r sh $file || echo failed
          done
        done
        [ $folder != one ] || { ip -n a route add 192.0.2.0/24 nhid 1000030100; sleep 3; }
        set -- $(sent c out) $(sent b e4) $(sent b e5)
        bash -c 'for n in {1..200}; do echo >/dev/udp/192.0.2.1/9; done'
        sleep 1
        links=
        [ $(($(sent b e4) - $2)) -lt 20 ] || links=" e4"
        [ $(($(sent b e5) - $3)) -lt 20 ] || links="$links e5"
        echo "$(ip -n a nexthop | awk 'END { print NR }') next hops, $(($(sent c out) - $1)) flows$links"
      done
      """;

  /** All that the lab could leave behind. */
  private static final String STATE =
      "ip -brief link; ip -6 route; ip nexthop; ls -AR /run; cat /proc/mounts";

  @TempDir private static Path folder;
  private static Shell shell;
  private static List<String> parts;

  @BeforeAll
  static void runInTheGuest() throws Exception {
    shell = new Shell(folder).withExamples();
    shell.run("plan examples/nordic.netplan --json nordic.json").succeeds();
    shell
        .run("export examples/nordic.netplan nordic.json --to lab -o nordic/ --json lab.json")
        .succeeds();
    shell
        .write("one.netplan", PARALLEL.formatted(100))
        .write("two.netplan", PARALLEL.formatted(50));
    shell
        .write("cascade.netplan", CASCADE)
        .run("plan cascade.netplan --json cascade.json")
        .succeeds();
    shell.run("export cascade.netplan cascade.json --to lab -o cascade/").succeeds();
    shell.run("plan one.netplan --json one.json").succeeds();
    shell.run("plan two.netplan --from one.json --json two.json").succeeds();
    shell.run("export one.netplan one.json --to lab -o parallel/").succeeds();
    shell.run("export one.netplan one.json --to linux -o one/").succeeds();
    shell.run("export two.netplan two.json --to linux -o two/").succeeds();
    shell.write(
        "main",
        String.join(
            "\necho '-- part'\n",
            STATE,
            "bash nordic/lab.sh; echo exit $?",
            "bash nordic/lab.sh --no-tunnels --packets 2000; echo exit $?",
            "bash parallel/lab.sh --packets 60; echo exit $?",
            "bash cascade/lab.sh --packets 2000; echo exit $?",
            STATE,
            LINUX));
    Process guest =
        new ProcessBuilder(
                "timeout",
                "1200",
                Shell.ROOT.resolve("releng/forwarding/guest").toString(),
                System.getenv("SIMPOL_KERNEL"),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(guest.getInputStream().readAllBytes(), UTF_8);
    parts = List.of(output.split(PART, -1));
    assertThat(guest.waitFor()).as(output).isZero();
    assertThat(parts).hasSize(7);
  }

  @Test
  void everyPacketArrivesAndEveryLinkCarriesItsPlannedLoad() throws Exception {
    assertThat(shell.read("lab.json"))
        .as("a split demand")
        .containsPattern("\"weights\": \\[\\s*\\d+,");
    assertThat(parts.get(1)).contains("Delivered 30000 of 30000 packets.").endsWith("exit 0\n");
    assertThat(rows(parts.get(1)))
        .hasSize(42)
        .allSatisfy(
            row -> assertThat(Math.abs(row[0] - row[1])).as(parts.get(1)).isLessThanOrEqualTo(3));
    assertThat(rows(parts.get(1))).allMatch(row -> row[0] <= 80);
  }

  @Test
  void withoutTheTunnelsALinkIsOverloaded() {
    assertThat(parts.get(2))
        .contains(
            "Delivered 2000 of 2000 packets.", "Oslo -> Gothenburg  (not as planned)  (overloaded)")
        .endsWith("exit 1\n");
  }

  @Test
  void adjacencySegmentsPickAmongParallelLinks() {
    assertThat(rows(parts.get(3)))
        .map(row -> row[1])
        .filteredOn(load -> load > 0)
        .containsExactly(60.0, 60.0);
    assertThat(parts.get(3)).contains("Delivered 60 of 60 packets.").endsWith("exit 0\n");
  }

  /** With one flow hash for all namespaces, the links from b would carry 20% and nothing. */
  @Test
  void aSecondSplitDoesNotFollowTheFirst() {
    assertThat(rows(parts.get(4))).map(row -> row[0]).containsExactly(20.0, 20.0, 10.0, 10.0, 20.0);
    assertThat(parts.get(4)).contains("Delivered 2000 of 2000 packets.").endsWith("exit 0\n");
  }

  @Test
  void theLabLeavesNothingBehind() {
    assertThat(parts.get(5)).startsWith("lo ").isEqualTo(parts.get(0));
  }

  @Test
  void linuxCarriesIpv4ThroughAChangeAndItsUndo() {
    assertThat(parts.get(6).lines())
        .containsExactly(
            "2 next hops, 200 flows e4",
            "3 next hops, 200 flows e4 e5",
            "2 next hops, 200 flows e4",
            "0 next hops, 0 flows");
  }

  /** The planned and the measured utilization of each link, in percent. */
  private static List<double[]> rows(String table) {
    Matcher row = ROW.matcher(table);
    return row.results()
        .map(
            found ->
                new double[] {
                  Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))
                })
        .toList();
  }
}
