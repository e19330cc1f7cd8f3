package org.simpol.dsl.ui.internal.results;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.simpol.model.files.Place;
import org.simpol.report.Caption;
import org.simpol.report.Subject;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.solver.Channel;
import org.simpol.solver.Plan;

/** Puts a warning on each link that the plan on show overloads. */
final class Overloads extends Job implements Results.Listener {
  private static final String MARKER = "org.simpol.dsl.ui.overload";

  private final Results results;

  Overloads(Results results) {
    super("Marking overloaded links");
    this.results = results;
    setSystem(true);
  }

  @Override
  public void resultChanged() {
    schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    try {
      workspace.run(
          unused -> mark(workspace.getRoot()),
          workspace.getRoot(),
          IWorkspace.AVOID_UPDATE,
          monitor);
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }

  private void mark(IWorkspaceRoot root) throws CoreException {
    root.deleteMarkers(MARKER, false, IResource.DEPTH_INFINITE);
    Result result = results.result().orElse(null);
    IFile file = result == null ? null : result.source().file().filter(IFile::exists).orElse(null);
    Plan plan = result == null ? null : result.plan().orElse(null);
    if (result == null || file == null || plan == null) {
      return;
    }
    for (Channel channel : plan.problem().channels()) {
      Optional<Place> place = result.file().statements().of(new Subject.OfChannel(channel));
      if (place.isPresent()
          && UtilizationBand.of(plan.utilization(channel)) == UtilizationBand.OVERLOADED) {
        String load = Caption.of(plan.problem(), channel, plan.load(channel)).detail();
        file.createMarker(
            MARKER,
            Map.of(
                IMarker.SEVERITY,
                IMarker.SEVERITY_WARNING,
                IMarker.MESSAGE,
                "The last plan overloads " + load + ".",
                IMarker.LINE_NUMBER,
                place.get().line()));
      }
    }
  }
}
