package org.simpol.dsl.ui.internal.problems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.editor.Annotations;
import org.simpol.dsl.ui.internal.editor.BackgroundReconciler;
import org.simpol.dsl.ui.internal.editor.Snapshots;
import org.simpol.model.files.Message;

/** Checks a text at each pause in typing. Outside the workspace there are only squiggles. */
public final class LiveValidation extends BackgroundReconciler<List<Message>> {
  private final Annotations squiggles = new Annotations();
  private volatile Optional<IFile> file = Optional.empty();

  public LiveValidation() {
    super(350);
  }

  @Override
  protected List<Message> compute(IDocument document) {
    Optional<IFile> inWorkspace = Snapshots.fileOf(document);
    file = inWorkspace;
    inWorkspace.ifPresent(WorkspaceChecker::check);
    return inWorkspace.isPresent() ? List.of() : Snapshots.of(document).issues();
  }

  @Override
  protected void show(ITextViewer viewer, List<Message> issues) {
    Map<Annotation, Position> next = new HashMap<>();
    for (Message issue : issues) {
      String kind =
          switch (issue.severity()) {
            case ERROR -> "error";
            case WARNING -> "warning";
            case NOTE -> "info";
          };
      next.put(
          new Annotation("org.eclipse.ui.workbench.texteditor." + kind, false, issue.text()),
          new Position(issue.place().offset(), issue.place().length()));
    }
    squiggles.replace(viewer, next);
  }

  /** Unsaved changes may have been thrown away, once the editor has finished closing. */
  @Override
  protected void left(IDocument document) {
    file.ifPresent(closed -> UiThread.later(() -> WorkspaceChecker.check(closed)));
  }
}
