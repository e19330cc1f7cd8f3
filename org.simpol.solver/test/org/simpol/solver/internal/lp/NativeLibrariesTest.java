package org.simpol.solver.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPSolver;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NativeLibrariesTest {
  @Test
  void bothSolversAreThereHoweverManyThreadsAsk() {
    IntStream.range(0, 4).parallel().forEach(thread -> NativeLibraries.load());

    assertThat(MPSolver.createSolver("GLOP")).isNotNull();
    assertThat(MPSolver.createSolver("SCIP")).isNotNull();
  }
}
