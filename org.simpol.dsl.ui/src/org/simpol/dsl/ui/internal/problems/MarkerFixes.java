package org.simpol.dsl.ui.internal.problems;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.simpol.dsl.ide.Fix;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.model.files.BadInputException;

/** The quick fixes of a marker: in the Problems view, in its hover, and at the cursor. */
public final class MarkerFixes implements IMarkerResolutionGenerator {
  private record Resolution(NetplanDocument snapshot, Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public void run(IMarker marker) {
      Display.getDefault().syncExec(() -> applyTo((IFile) marker.getResource()));
    }

    private void applyTo(IFile file) {
      IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
      Source.of(file)
          .flatMap(source -> source.open(window.getActivePage()))
          .ifPresent(editor -> Edits.apply(editor, snapshot, fix.edits()));
    }
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    try {
      NetplanDocument snapshot = WorkspaceChecker.snapshotOf((IFile) marker.getResource());
      return snapshot.issues().stream()
          .filter(issue -> issue.place().offset() == marker.getAttribute(IMarker.CHAR_START, -1))
          .filter(issue -> issue.text().equals(marker.getAttribute(IMarker.MESSAGE, "")))
          .flatMap(issue -> snapshot.fixes(issue).stream())
          .map(fix -> new Resolution(snapshot, fix))
          .toArray(IMarkerResolution[]::new);
    } catch (BadInputException noLongerReadable) {
      return new IMarkerResolution[0];
    }
  }
}
