package org.simpol.report.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.simpol.report.Chart;
import org.simpol.report.Subject;

class ChartLayoutTest {
  private static final int SPIKE = 1003;

  @Test
  void aWeekHasATickAtEachMidnightThatHasRoom() {
    assertThat(overTime(2016, ChartLayoutTest::time, 420).ticksAcross())
        .map(ChartLayout.Tick::label)
        .containsExactly("2026-03-01", "2026-03-03", "2026-03-05", "2026-03-07");
  }

  @Test
  void aFewHoursHaveTheirTicksAtFullHours() {
    assertThat(overTime(40, ChartLayoutTest::time, 800).ticksAcross())
        .map(tick -> tick.label().substring(11))
        .containsExactly("00:00", "01:00", "02:00", "03:00");
  }

  @Test
  void otherNamesAreSpacedEvenly() {
    assertThat(overTime(11, point -> "m" + point, 500).ticksAcross())
        .map(ChartLayout.Tick::label)
        .containsExactly("m0", "m4", "m8");
  }

  @Test
  void aClickBesideASpikeTakesIt() {
    ChartLayout fivePointsAPixel = overTime(2001, ChartLayoutTest::time, 400);

    assertThat(fivePointsAPixel.nearest(199)).isEqualTo(SPIKE);
    assertThat(fivePointsAPixel.nearest(190)).isBetween(940, 960);
  }

  private static String time(int point) {
    return LocalDateTime.of(2026, 3, 1, 0, 0).plusMinutes(5L * point).toString().replace('T', ' ');
  }

  private static ChartLayout overTime(int size, IntFunction<String> label, int width) {
    Chart.Axis axis = new Chart.Axis("", 0.01, Double::toString);
    List<Chart.Line> lines = List.of(new Chart.Line("", point -> point == SPIKE ? 0.9 : 0.1));
    return new ChartLayout(
        new Chart(
            "",
            Chart.Style.OVER_TIME,
            axis,
            axis,
            size,
            x -> x,
            lines,
            label,
            point -> Subject.NOTHING),
        new Bounds(0, 0, width, 200));
  }
}
