package org.simpol.dsl.ui.internal.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.editor.Snapshots;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;
import org.simpol.model.files.TextFiles;

/**
 * Checks each .netplan of the workspace at the start, and again when it or one of its tables
 * changes. An open file is checked as it stands in its editor. Projects need no nature for this.
 */
public final class WorkspaceChecker extends Job {
  private static final WorkspaceChecker INSTANCE = new WorkspaceChecker();
  private static final int CHANGES =
      IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.ENCODING;

  private final Set<IFile> waiting = ConcurrentHashMap.newKeySet();
  private final Map<IFile, List<Path>> tables = new ConcurrentHashMap<>();

  private WorkspaceChecker() {
    super("Checking networks");
    setSystem(true);
  }

  /** Call this once. */
  public static void start() throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(
        event -> INSTANCE.changed(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    workspace
        .getRoot()
        .accept(
            proxy -> {
              if (Source.isNetplanName(proxy.getName())
                  && proxy.requestResource() instanceof IFile file) {
                check(file);
              }
              return !proxy.isDerived();
            },
            IResource.NONE);
  }

  static void check(IFile file) {
    INSTANCE.waiting.add(file);
    INSTANCE.schedule();
  }

  /** A file's text as its editor shows it, or would. */
  static NetplanDocument snapshotOf(IFile file) throws BadInputException {
    Optional<IDocument> open = Snapshots.documentOf(file);
    if (open.isPresent()) {
      return Snapshots.of(open.get());
    }
    Path path = file.getLocation().toPath();
    byte[] bytes = TextFiles.bytes(path, Limits.NETPLAN_BYTES, "");
    // Decoding refuses what is no text, but its result has lost the line ends that offsets count.
    TextFiles.decode(path, bytes);
    String text = new String(bytes, TextFiles.charsetOf(bytes));
    return new NetplanDocument(path, text.substring(text.startsWith("\uFEFF") ? 1 : 0));
  }

  private void changed(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile file
        && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & CHANGES) != 0)) {
      if (Source.isNetplanName(file.getName()) && !file.isDerived(IResource.CHECK_ANCESTORS)) {
        check(file);
      } else if (!tables.isEmpty() && file.getLocation() != null) {
        checkUsersOf(file.getLocation().toPath());
      }
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      changed(child);
    }
  }

  private void checkUsersOf(Path table) {
    tables.forEach(
        (network, used) -> {
          if (used.contains(table)) {
            Snapshots.documentOf(network).ifPresent(Snapshots::forget);
            check(network);
          }
        });
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (IFile file : List.copyOf(waiting)) {
      if (monitor.isCanceled() || !UiThread.isAlive()) {
        return Status.CANCEL_STATUS;
      }
      waiting.remove(file);
      try {
        validate(file);
      } catch (CoreException e) {
        // A file may be deleted, or its project closed, while it is being checked.
        if (file.isAccessible() && e.getStatus().getCode() != IResourceStatus.RESOURCE_NOT_FOUND) {
          ILog.get().log(e.getStatus());
        }
      }
    }
    return Status.OK_STATUS;
  }

  private void validate(IFile file) throws CoreException {
    if (!file.isAccessible() || file.getLocation() == null) {
      tables.remove(file);
      return;
    }
    try {
      NetplanDocument snapshot = snapshotOf(file);
      tables.put(file, snapshot.tables().stream().map(Path::normalize).toList());
      List<Map<String, Object>> markers = Markers.of(snapshot);
      // If typing went on, the offsets are out of date, and another check is on its way.
      if (Snapshots.documentOf(file).stream()
          .allMatch(open -> open.get().equals(snapshot.text()))) {
        Markers.replace(file, markers);
      }
    } catch (BadInputException e) {
      Markers.replace(file, e.messages().stream().map(Markers::of).toList());
    }
  }
}
