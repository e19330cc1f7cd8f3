package org.simpol.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Point;
import org.simpol.solver.Ending;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Tradeoff;

class CurveTest {
  private static final Bounds PLOT = new Bounds(0, 0, 600, 300);

  @Test
  void putsThePointsOnRoundAxesAndJoinsThemWithSteps() throws NoPlanException {
    Tradeoff tradeoff = Triangle.tradeoff();

    Curve curve = new Curve(tradeoff, PLOT);

    assertThat(curve.ticksAcross())
        .map(Curve.Tick::label)
        .containsExactly("70%", "80%", "90%", "100%", "110%", "120%", "130%");
    assertThat(curve.ticksUp()).map(Curve.Tick::label).containsExactly("1", "2", "3", "4");
    // Three paths at 80%, then two at 120%.
    assertThat(curve.steps())
        .map(at -> Math.round(at.x()) + " " + Math.round(at.y()))
        .containsExactly("100 100", "500 100", "500 200");
  }

  @Test
  void givesALonePointRoomOnEverySide() throws NoPlanException {
    Plan only = Triangle.plan(Triangle.problem());

    Point place = new Curve(new Tradeoff(List.of(only), Ending.FINISHED), PLOT).place(only);

    assertThat(place.distanceTo(PLOT.center())).isCloseTo(0, within(1e-3));
  }
}
