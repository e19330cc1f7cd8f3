package org.simpol.design;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.simpol.design.internal.DiagramFiles;
import org.simpol.design.internal.Sirius;
import org.simpol.solver.Plan;

/**
 * The Sirius diagrams of the plan of a file. They are kept in a folder {@code diagrams} beside it,
 * or, for a file outside the workspace, in the project "SimPol Diagrams".
 *
 * <p>Call the methods that take a plan from a job that holds no scheduling rule. Their exceptions
 * have a message for the user.
 */
public final class SiriusDiagrams {
  /** What to tell a user who asks for a diagram and has no Sirius. */
  public static final String NOT_INSTALLED =
      "This diagram needs Eclipse Sirius 7.4 or later with AQL: for simpol ide, name its folder in"
          + " SIRIUS_HOME; in your own Eclipse, use Help > Install New Software.";

  private SiriusDiagrams() {}

  /** Whether Sirius is installed. Asking does not start it. */
  public static boolean available() {
    return Sirius.isInstalled();
  }

  /** Opens the network diagram; for a large network, its overview. */
  public static void openNetwork(Path source, Plan plan, IProgressMonitor monitor)
      throws CoreException {
    requireSirius();
    DiagramFiles.of(source).show(plan, OptionalInt.empty(), monitor);
  }

  /** Opens the routed paths of the demand with the given index in the plan's problem. */
  public static void openDemand(Path source, Plan plan, int demand, IProgressMonitor monitor)
      throws CoreException {
    requireSirius();
    DiagramFiles.of(source).show(plan, OptionalInt.of(demand), monitor);
  }

  /** Makes the diagrams of a file, if it has any, show a new plan. Dragged nodes stay put. */
  public static void refresh(Path source, Plan plan, IProgressMonitor monitor)
      throws CoreException {
    if (available()) {
      DiagramFiles.of(source).refresh(plan, monitor);
    }
  }

  private static void requireSirius() throws CoreException {
    if (!available()) {
      throw new CoreException(Status.info(NOT_INSTALLED));
    }
  }
}
