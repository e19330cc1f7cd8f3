package org.simpol.dsl.ui.internal.problems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.model.files.Message;

/** The language's issues as markers of the Problems view. */
public final class Markers {
  public static final String TYPE = "org.simpol.dsl.ui.problem";

  /** Tells Eclipse, through plugin.xml, which markers have quick fixes. */
  private static final String FIXABLE = "fixable";

  private Markers() {}

  static List<Map<String, Object>> of(NetplanDocument snapshot) {
    List<Map<String, Object>> markers = new ArrayList<>();
    for (Message issue : snapshot.issues()) {
      Map<String, Object> marker = of(issue);
      marker.put(IMarker.CHAR_START, issue.place().offset());
      marker.put(IMarker.CHAR_END, issue.place().offset() + issue.place().length());
      marker.put(FIXABLE, String.valueOf(!snapshot.fixes(issue).isEmpty()));
      markers.add(marker);
    }
    return markers;
  }

  static Map<String, Object> of(Message message) {
    int severity =
        switch (message.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case NOTE -> IMarker.SEVERITY_INFO;
        };
    return new HashMap<>(
        Map.of(
            IMarker.SEVERITY, severity,
            IMarker.MESSAGE, message.text(),
            IMarker.LINE_NUMBER, Math.max(1, message.line())));
  }

  static void replace(IFile file, List<Map<String, Object>> markers) throws CoreException {
    ICoreRunnable change =
        monitor -> {
          file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
          for (Map<String, Object> marker : markers) {
            file.createMarker(TYPE, marker);
          }
        };
    file.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
  }
}
