package org.simpol.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;

/**
 * A network of FRR routers that run IS-IS with segment routing. It lives in network, mount and
 * process namespaces of its own, which end with the shell that it is driven through.
 *
 * <p>Node n has the address 10.255.0.n+1 and the SID n+1. Link l is the device e+l at both ends.
 */
final class FrrNetwork implements AutoCloseable {
  private static final String DONE = "-- exit code ";
  private static final int TRIES = 600;

  private final Process shell;
  private final Writer in;
  private final BufferedReader out;

  /** A check of the routers that may need time to pass. */
  interface Check {
    void run() throws Exception;
  }

  FrrNetwork() throws IOException {
    List<String> command = new ArrayList<>();
    if (!System.getProperty("user.name").equals("root")) {
      command.addAll(List.of("sudo", "-n"));
    }
    command.addAll(
        List.of(
            "unshare",
            "--net",
            "--mount",
            "--pid",
            "--fork",
            "--kill-child",
            "--mount-proc",
            "sh"));
    shell = new ProcessBuilder(command).redirectErrorStream(true).start();
    in = shell.outputWriter(UTF_8);
    out = shell.inputReader(UTF_8);
  }

  /** Builds a network of duplex links. */
  void build(Problem problem) throws Exception {
    run("for d in /run /var/tmp /etc/frr; do mount -n -t tmpfs frr $d; done");
    for (Node node : problem.nodes()) {
      run(
          """
          ip netns add %1$s
          ip -n %1$s link set dev lo up
          ip -n %1$s address add %2$s/32 dev lo
          install -d -o frr -g frr /run/frr/%1$s /etc/frr/%1$s
          touch /etc/frr/%1$s/vtysh.conf"""
              .formatted(node.name(), address(node)));
    }
    for (Link link : problem.links()) {
      run(
          """
          ip link add name e%1$s netns %2$s type veth peer name e%1$s netns %3$s
          ip -n %2$s address add 10.0.%1$s.1/24 dev e%1$s
          ip -n %3$s address add 10.0.%1$s.2/24 dev e%1$s
          ip -n %2$s link set dev e%1$s up
          ip -n %3$s link set dev e%1$s up"""
              .formatted(link.index(), link.from().name(), link.to().name()));
    }
    for (Node node : problem.nodes()) {
      start(node, problem.hops().stream().filter(hop -> hop.from().equals(node)).toList());
    }
    // isisd notes a neighbour's address at the first hello only, and may lose it if the link has no
    // parameters by then. So passwords that differ keep the neighbours apart until it has.
    for (Hop hop : problem.hops()) {
      setParameters(hop);
    }
    for (Hop hop : problem.hops()) {
      configure(hop, "no isis password");
    }
  }

  /** isisd hears of a link's parameters only while it knows that the link is up. */
  private void setParameters(Hop hop) throws Exception {
    String router = hop.from().name();
    Link link = hop.link();
    eventually(() -> assertThat(show(router, "isis interface e" + link.index())).contains(": Up"));
    long microseconds = Math.round(link.delay() * 1000);
    configure(
        hop,
        "link-params",
        "enable",
        "max-bw " + Math.round(link.capacity() * 125_000),
        "delay " + microseconds);
    eventually(
        () ->
            assertThat(show(router, "isis mpls-te interface e" + link.index()))
                .contains("Delay: " + microseconds));
  }

  private void configure(Hop hop, String... lines) throws IOException {
    run(
        "vtysh -N %s -c configure -c 'interface e%s' -c '%s'"
            .formatted(hop.from().name(), hop.link().index(), String.join("' -c '", lines)));
  }

  private void start(Node node, List<Hop> hops) throws IOException {
    // Until the style is wide, a metric above 63 is refused.
    StringBuilder isis = new StringBuilder("router isis 1\n metric-style wide\n");
    for (Hop hop : hops) {
      Link link = hop.link();
      isis.append(
          """
          interface e%s
           ip router isis 1
           isis network point-to-point
           isis hello-interval 1
           isis hello-multiplier 100
           isis metric %s
           isis password clear only-%s
          """
              .formatted(link.index(), Math.round(link.metric()), node.name()));
    }
    isis.append(
        """
        interface lo
         ip router isis 1
         isis passive
        router isis 1
         lsp-gen-interval 1
         spf-interval 1
         net 49.0001.0000.0000.%2$04d.00
         is-type level-2-only
         mpls-te on
         mpls-te router-address %1$s
         segment-routing on
         segment-routing prefix %1$s/32 index %2$s
        """
            .formatted(address(node), node.index() + 1));
    // FRR takes the host's name for the router's.
    run(
        """
        echo '%2$s' >/etc/frr/%1$s/isisd.conf
        touch /etc/frr/%1$s/zebra.conf /etc/frr/%1$s/pathd.conf
        ip netns exec %1$s unshare --uts sh -ec 'echo %1$s >/proc/sys/kernel/hostname
          for d in zebra isisd pathd; do
            /usr/lib/frr/$d -N %1$s -d -P 0 -f /etc/frr/%1$s/$d.conf >/dev/null
          done'"""
            .formatted(node.name(), isis));
  }

  static String address(Node node) {
    return "10.255.0." + (node.index() + 1);
  }

  String show(String router, String what) throws IOException {
    return run("vtysh -N %s -c 'show %s'".formatted(router, what));
  }

  /** Runs commands, which must succeed, and returns what they print. */
  String run(String commands) throws IOException {
    in.write("(set -e\n%s\n) </dev/null; echo \"%s$?\"\n".formatted(commands, DONE));
    in.flush();
    StringBuilder printed = new StringBuilder();
    String line;
    while ((line = out.readLine()) != null && !line.startsWith(DONE)) {
      printed.append(line).append('\n');
    }
    assertThat(line).as("the end of%n%s%n%s", commands, printed).isEqualTo(DONE + 0);
    return printed.toString();
  }

  /** Waits until a check passes, as the routers converge. */
  static void eventually(Check check) throws Exception {
    for (int tries = 1; tries < TRIES; tries++) {
      try {
        check.run();
        return;
      } catch (AssertionError notYet) {
        Thread.sleep(250);
      }
    }
    check.run();
  }

  @Override
  public void close() throws IOException, InterruptedException {
    in.close();
    assertThat(shell.waitFor(1, TimeUnit.MINUTES)).isTrue();
  }
}
