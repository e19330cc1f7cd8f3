package org.simpol.io.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Gbps    | Traffic p95 Gbps; Traffic 2026 Gbps; 95th percentile Gbit/s; 95% Gbps; Week 1 Gbps
          Gbps    | traffic in gigabits per second; trafficgbps; TRAFFIC_GBPS; rateGbitPerSec; BWGbps
          Gbps    | rate_gbit_s; Verkehr [GBit/s]; size (G); Gb/sec; 20:00 Gbps; load in Gigs; Gbit s⁻¹
          Mbps    | Traffic on 100 Gbps links (Mbps); avgMbps; Мбит/с; Débit (mégabits par seconde)
          kbps    | size_kbps; kilobit/s; peakkbps
          bps     | outbps; throughputbps; bitsPerSecond; in_bps; bit/s; avgbps
          none    | size; t1; m2; bitrate; debit; Site B; to; traffic t
          doubt   | volume_gb; Traffic (100 Mbps); Gbps or Mbps
          refusal | traffic (GB); MB/s; MBps; bytes per second; Gbit/day; GiB/s; kpps; load %; Mo/s
          refusal | Mbps (thousands); Mbps x1000; ifHCInOctets; totalbytes
          """)
  void findsAUnitAnywhereInAHeading(String expected, String headings) {
    for (String heading : headings.split("; ", -1)) {
      UnitWords units = UnitWords.ofHeading(heading);
      String found = units.doubt() != null ? "doubt" : units.rate() == null ? "none" : units.rate();
      assertThat(units.refusal() != null ? "refusal" : found).as(heading).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FROM    | Source Device; srcnode; A-End; Node A; node1; Ingress PE; local_router; Quellknoten
          TO      | Destination Device; dst_host; Z end; Site B; node_2; Neighbor; End; à; nodeb
          NEITHER | from/to; Capacity A-Z; 1; Day 2; débit de pointe; weekend
          """)
  void findsTheSide(Heading.Side side, String headings) {
    for (String heading : headings.split("; ", -1)) {
      assertThat(Heading.of(heading).side()).as(heading).isEqualTo(side);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SIZE     | Traffic p95 Gbps; busy hour traffic; offered_load
          RATE     | Gbps; bw; demand_mbps; Busy hour (Mbps)
          CAPACITY | capacity_mbps; linkspeed; Link Bandwidth; ifHighSpeed
          FIGURE   | sampling_rate; error rate; packet size; max reservable bandwidth; dist
          KIND     | traffic class; Service
          TIME     | Timestamp; start_time; Date; scenario
          METRIC   | IGP metric; ospf_cost; weight
          DELAY    | latency_us; Delay (ms)
          """)
  void findsTheRole(Role role, String headings) {
    for (String heading : headings.split("; ", -1)) {
      assertThat(Heading.of(heading).role()).as(heading).isEqualTo(role);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          40000  | 10 Gbps x 4; 4x10GE; 4 × 10G; 10G (x4); 10Gx4; 10 Gbit/s, 4 links; 2*20 Gb/s; quad 10GbE
          2500   | 2.5G; 2,5 Gbps; 2,500 Mbps; 2500M; 2.5 gigabits per second; 2 Gbps + 500 Mbps
          622.08 | OC12/STM4; OC-12c; 4 x STM-1; 4xOC3
          2000   | 2 x GigE; 2xGE; dual Gigabit Ethernet
          0      | Red; 1-10 Gbps; <10 Gbps; 2.5 or 10 Gbps; 1G/10G; 10 GB/s; 10 km; n x 10G; 10 GBps
          """)
  void readsASpeed(double mbps, String labels) {
    for (String label : labels.split("; ", -1)) {
      assertThat(Speed.in(label).map(Speed::value).orElse(0.0)).as(label).isEqualTo(mbps);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-03-22 20:05; 2026-03-22T20:05:00Z; 2026-03-22T21:05:00.000+01:00; 2026/3/22 20:05:00 UTC
          22.03.2026 20:05; 3/22/2026 8:05 PM; 22/03/26 20h05; 22-Mar-2026 20:05; March 22, 2026 8:05pm
          Sun Mar 22 20:05:00 2026; Sun, 22 Mar 2026 15:05:00 -0500; 1774209900; 1774209900000
          demandMatrix-abilene-5min-20260322-2005; 202603222005; tm_2026-03-22_20-05; 20260322T200500Z
          """)
  void readsATime(String spellings) {
    for (String time : spellings.split("; ", -1)) {
      assertThat(Times.ofAll(List.of(time)).map(all -> Instant.ofEpochSecond(all[0]).toString()))
          .as(time)
          .contains("2026-03-22T20:05:00Z");
    }
  }

  @Test
  void takesDayAndMonthSoThatTheDatesLieClosest() {
    for (List<String> days : List.of(List.of("3/1/26", "3/2/26"), List.of("1/3/26", "2/3/26"))) {
      long[] times = Times.ofAll(days).orElseThrow();
      assertThat(times[1] - times[0]).isEqualTo(86_400);
    }
    assertThat(Times.ofAll(List.of("08:00", "m2"))).isEmpty();
  }

  @Test
  void resolvesEntities() {
    assertThat(Entities.resolve("M&uuml;hle &Scaron;&#233;&#xE8; &szlig;&amp;uuml; &what;"))
        .isEqualTo("Mühle Šéè ß&uuml; &what;");
  }
}
