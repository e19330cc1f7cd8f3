package org.simpol.design.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.simpol.report.result.Result;
import org.simpol.report.sirius.ResultQueries;
import org.simpol.report.sirius.SiriusExport;
import org.simpol.solver.Plan;

/** The result file and the .aird of one network in the workspace. Not for the UI thread. */
public final class DiagramFiles {
  private static final String FOLDER = "diagrams";
  private static final String PROJECT_FOR_OUTSIDERS = "SimPol Diagrams";
  private static final int TRIES_TO_RELOAD = 3;

  /** Files and session have to stay in step, so there is one change at a time. */
  private static final Object LOCK = new Object();

  private static final Map<IFile, WeakReference<Plan>> PLANS = new ConcurrentHashMap<>();

  private final IFile aird;

  private DiagramFiles(IFile aird) {
    this.aird = aird;
  }

  /** The diagrams of a network file. Sirius follows changes only within the workspace. */
  public static DiagramFiles of(Path source) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    IPath location = IPath.fromPath(source.toAbsolutePath().normalize());
    IPath name = IPath.forPosix(location.lastSegment()).removeFileExtension();
    IPath file = IPath.forPosix(name + "." + SiriusExport.DIAGRAMS);
    IFile inside = root.getFileForLocation(location);
    if (inside != null && inside.getProject().isOpen()) {
      return new DiagramFiles(inside.getParent().getFolder(IPath.forPosix(FOLDER)).getFile(file));
    }
    String hash = UUID.nameUUIDFromBytes(location.toString().getBytes(UTF_8)).toString();
    String folder = name + "-" + hash.substring(0, hash.indexOf('-'));
    return new DiagramFiles(root.getProject(PROJECT_FOR_OUTSIDERS).getFolder(folder).getFile(file));
  }

  /** The diagrams that show a result which Sirius has loaded. */
  static DiagramFiles showing(Result result) throws CoreException {
    URI file = Sirius.of(result).resource().getURI();
    if (!file.isPlatformResource()) {
      throw new CoreException(Status.error("Move " + file.lastSegment() + " into the workspace."));
    }
    IPath path = IPath.forPosix(file.toPlatformString(true));
    return new DiagramFiles(ResourcesPlugin.getWorkspace().getRoot().getFile(path));
  }

  /** Brings the files up to date with a plan, and opens the diagram of a demand or the network. */
  public void show(Plan plan, OptionalInt demand, IProgressMonitor monitor) throws CoreException {
    synchronized (LOCK) {
      openProject();
      var demands = plan.problem().demands();
      Set<String> wanted =
          demand.isPresent() ? Set.of(demands.get(demand.getAsInt()).name()) : Set.of();
      SiriusExport export = io(() -> SiriusExport.brief(plan, folder(), name(), wanted));
      // The result has all demands of the wanted name, in their order.
      long namesakes =
          demands.stream().limit(demand.orElse(0)).filter(it -> wanted.contains(it.name())).count();
      EObject target =
          demand.isEmpty()
              ? ResultQueries.overview(export.result())
              : export.demand(wanted.iterator().next(), namesakes);
      stopIfCancelled(monitor);
      if (!io(export::isWritten)) {
        change(() -> export.write(List.of(target)));
      }
      PLANS.put(aird, new WeakReference<>(plan));
      stopIfCancelled(monitor);
      open(export, target);
    }
  }

  /** Opens the diagram of the loaded result, or of one of its parts. */
  void show(EObject target) throws CoreException {
    synchronized (LOCK) {
      open(SiriusExport.of(ResultQueries.of(target), folder(), name()), target);
    }
  }

  /** Brings the files up to date with a plan, if there are any. */
  public void refresh(Plan plan, IProgressMonitor monitor) throws CoreException {
    synchronized (LOCK) {
      if (aird.getProject().isOpen() && Files.exists(aird.getLocation().toPath())) {
        SiriusExport export = io(() -> SiriusExport.brief(plan, folder(), name(), Set.of()));
        stopIfCancelled(monitor);
        // The same plan again leaves the diagrams as they are.
        if (!io(export::isWritten)) {
          change(() -> export.write(List.of()));
        }
        PLANS.put(aird, new WeakReference<>(plan));
      }
    }
  }

  /** The plan from which the files were written, while the workbench still holds it. */
  Optional<Plan> plan() {
    return Optional.ofNullable(PLANS.get(aird)).map(WeakReference::get);
  }

  /** A plan's result with all of its demands. */
  Result whole(Plan plan) {
    return SiriusExport.of(plan, folder(), name()).result();
  }

  /** The files may hold a diagram that an open session has yet to read. */
  private void open(SiriusExport export, EObject target) throws CoreException {
    aird.getParent().refreshLocal(IResource.DEPTH_ONE, null);
    Reloading.await();
    Optional<String> id = io(() -> export.diagramOf(target));
    if (id.isEmpty()) {
      change(() -> export.addDiagram(target));
      id = io(() -> export.diagramOf(target));
    }
    Sirius session = Sirius.open(uri());
    String wanted = id.orElseThrow();
    catchUp(session, loaded -> loaded.getEObject(wanted) != null);
    EObject diagram = session.resource().getEObject(wanted);
    for (IEditorPart editor : session.editors().keySet()) {
      if (Sirius.shows(editor, diagram)) {
        session.openEditor(diagram);
        return;
      }
    }
    // The editor would do it too, but on the UI thread, and only if a preference says so.
    session.refresh(diagram);
    IEditorPart editor = session.openEditor(diagram);
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncExec(() -> SafeRunner.run(() -> Framing.frame(editor, SiriusExport.focus(target))));
    // Undo must not take the styles away again.
    session.commands().flush();
    session.save();
  }

  private void change(Edit edit) throws CoreException {
    Optional<Sirius> session = Sirius.find(uri());
    if (session.isPresent()) {
      session.get().save();
      if (session.get().editors().isEmpty()) {
        // It would reload for nobody, and save by itself halfway through.
        session.get().close();
      }
      Reloading.await();
    }
    session = Sirius.find(uri());
    List<EObject> old =
        session.isPresent() ? List.copyOf(session.get().resource().getContents()) : List.of();
    IWorkspace workspace = aird.getWorkspace();
    workspace.run(
        monitor -> {
          io(
              () -> {
                edit.run();
                return true;
              });
          aird.getParent().refreshLocal(IResource.DEPTH_ONE, null);
        },
        workspace.getRuleFactory().refreshRule(aird.getParent()),
        IWorkspace.AVOID_UPDATE,
        null);
    Reloading.await();
    session = Sirius.find(uri());
    if (session.isPresent()) {
      catchUp(session.get(), loaded -> Collections.disjoint(loaded.getContents(), old));
      session.get().save();
    }
  }

  /**
   * Announces the .aird again until a session has read it. A change right after the session's own
   * saving can pass for that saving, or have the same time stamp.
   */
  private void catchUp(Sirius session, Predicate<Resource> isCurrent) throws CoreException {
    for (int tries = 0; !isCurrent.test(session.resource()); tries++) {
      if (tries == TRIES_TO_RELOAD) {
        throw new CoreException(
            Status.error(
                "Sirius has not read "
                    + aird.getName()
                    + " anew. Close its diagrams, and plan again."));
      }
      aird.touch(null);
      Reloading.await();
    }
  }

  private void openProject() throws CoreException {
    IProject project = aird.getProject();
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
  }

  private URI uri() {
    return URI.createPlatformResourceURI(aird.getFullPath().toString(), true);
  }

  private Path folder() {
    return aird.getParent().getLocation().toPath();
  }

  private String name() {
    return aird.getFullPath().removeFileExtension().lastSegment();
  }

  private static void stopIfCancelled(IProgressMonitor monitor) {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
  }

  private static <T> T io(Question<T> question) throws CoreException {
    try {
      return question.ask();
    } catch (IOException e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    }
  }

  private interface Question<T> {
    T ask() throws IOException;
  }

  private interface Edit {
    void run() throws IOException;
  }
}
