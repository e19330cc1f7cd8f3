package org.simpol.solver.internal.lp;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.simpol.solver.internal.run.Control;

/** An OR-Tools model that a time limit or cancel can interrupt in the middle of a native solve. */
public final class Solver implements AutoCloseable {
  private static final long POLL_MILLIS = 50;
  private static final ScheduledExecutorService WATCHDOG =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "SimPol solver watchdog");
            thread.setDaemon(true);
            return thread;
          });

  private final MPSolver model;
  private final MPSolverParameters parameters = new MPSolverParameters();
  private final ScheduledFuture<?> watch;
  private final Control control;
  private boolean solving;

  private Solver(MPSolver.OptimizationProblemType type, String settings, Control control) {
    model = new MPSolver("simpol", type);
    this.control = control;
    configure(settings);
    watch =
        WATCHDOG.scheduleWithFixedDelay(
            this::interruptIfDue, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** A linear program for the GLOP simplex, with settings in the text form of GlopParameters. */
  public static Solver glop(String settings, Control control) {
    NativeLibraries.load();
    return new Solver(MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING, settings, control);
  }

  /** An integer program for SCIP, with settings a line each. */
  public static Solver scip(String settings, Control control) {
    NativeLibraries.load();
    // SCIP would otherwise take Ctrl-C away from the JVM.
    String all = "misc/catchctrlc = FALSE\n" + settings;
    return new Solver(
        MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING, all, control);
  }

  /** Makes an integer program go on until its bound is met, not only to within 0.01%. */
  public void closeGap() {
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
  }

  /** The model to fill and to read the solution from. */
  public MPSolver model() {
    return model;
  }

  /** Replaces the settings. */
  public void configure(String settings) {
    if (!model.setSolverSpecificParametersAsString(settings)) {
      throw new IllegalArgumentException("OR-Tools refuses the settings " + settings);
    }
  }

  /** Solves; true if the result is optimal. */
  public boolean solveToOptimum() {
    return solve() == MPSolver.ResultStatus.OPTIMAL;
  }

  /** Solves until done or interrupted. */
  public MPSolver.ResultStatus solve() {
    if (control.shouldStop()) {
      return MPSolver.ResultStatus.NOT_SOLVED;
    }
    setSolving(true);
    try {
      return model.solve(parameters);
    } finally {
      setSolving(false);
    }
  }

  /** Frees the native memory. */
  @Override
  public void close() {
    watch.cancel(false);
    model.delete();
    parameters.delete();
  }

  private synchronized void setSolving(boolean value) {
    solving = value;
  }

  private synchronized void interruptIfDue() {
    if (solving && control.shouldStop()) {
      model.interruptSolve();
    }
  }
}
