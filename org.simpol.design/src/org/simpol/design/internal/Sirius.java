package org.simpol.design.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;

/**
 * Every call into Sirius. An instance is an open session: an .aird with the models that it shows.
 *
 * <p>Sirius is not on Maven Central, so its public API is called by reflection.
 */
public final class Sirius {
  private static final String DIAGRAM_BUNDLE = "org.eclipse.sirius.diagram.ui";
  private static final String AQL_BUNDLE = "org.eclipse.sirius.common.acceleo.aql";

  private static final String API = "org.eclipse.sirius.business.api.";
  private static final String REGISTRY = API + "componentization.ViewpointRegistry";
  private static final String SESSIONS = API + "session.SessionManager";
  private static final String SESSION = API + "session.Session";
  private static final String EDITORS =
      "org.eclipse.sirius.ui.business.api.dialect.DialectUIManager";
  private static final String UI_SESSIONS =
      "org.eclipse.sirius.ui.business.api.session.SessionUIManager";
  private static final String UI_SESSION =
      "org.eclipse.sirius.ui.business.api.session.IEditingSession";
  private static final String EDITOR = "org.eclipse.sirius.ui.business.api.dialect.DialectEditor";
  private static final String REFRESH =
      "org.eclipse.sirius.diagram.ui.tools.internal.commands.RefreshDiagramOnOpeningCommand";
  private static final String RELOAD =
      "org.eclipse.sirius.common.tools.internal.resource.ResourceSyncClientNotifier";
  private static final String DOMAIN = "org.eclipse.emf.edit.domain.EditingDomain";
  private static final String ZOOM = "org.eclipse.gef.editparts.ZoomManager";

  private final Object session;

  private Sirius(Object session) {
    this.session = session;
  }

  /** Whether the diagram editor and the language of the viewpoint's expressions are there. */
  public static boolean isInstalled() {
    return Platform.getBundle(DIAGRAM_BUNDLE) != null && Platform.getBundle(AQL_BUNDLE) != null;
  }

  static void registerViewpoints(String bundleAndPath) throws CoreException {
    call(REGISTRY, call(REGISTRY, null, "getInstance"), "registerFromPlugin", bundleAndPath);
  }

  /** The session of an .aird, if it is open. */
  static Optional<Sirius> find(URI aird) throws CoreException {
    Object session = call(SESSIONS, instance(SESSIONS), "getExistingSession", aird);
    return session != null && Boolean.TRUE.equals(call(SESSION, session, "isOpen"))
        ? Optional.of(new Sirius(session))
        : Optional.empty();
  }

  /** The session of an .aird, opened if need be. */
  static Sirius open(URI aird) throws CoreException {
    if (find(aird).isEmpty()) {
      Object session = call(SESSIONS, instance(SESSIONS), "getSession", aird, silence());
      call(SESSION, session, "open", silence());
    }
    return find(aird).orElseThrow(() -> new CoreException(Status.error("Cannot open " + aird)));
  }

  /** The .aird of the session that has loaded an element. */
  static URI airdOf(EObject element) throws CoreException {
    return new Sirius(require(call(SESSIONS, instance(SESSIONS), "getSession", element)))
        .resource()
        .getURI();
  }

  /** The loaded .aird. */
  Resource resource() throws CoreException {
    return (Resource) require(call(SESSION, session, "getSessionResource"));
  }

  /** Writes what has changed, such as the place of a dragged node. */
  void save() throws CoreException {
    call(SESSION, session, "save", silence());
  }

  /** Frees the session, without saving. */
  void close() throws CoreException {
    call(SESSION, session, "close", silence());
  }

  /** The diagrams that are open, by their editors. */
  Map<IEditorPart, EObject> editors() throws CoreException {
    Map<IEditorPart, EObject> editors = new LinkedHashMap<>();
    Object ui = call(UI_SESSIONS, instance(UI_SESSIONS), "getUISession", session);
    if (ui != null) {
      for (Object editor : (Collection<?>) require(call(UI_SESSION, ui, "getEditors"))) {
        if (call(EDITOR, editor, "getRepresentation") instanceof EObject diagram) {
          editors.put((IEditorPart) editor, diagram);
        }
      }
    }
    return editors;
  }

  /** Gives a diagram the styles, labels and filters that the viewpoint prescribes. */
  void refresh(EObject diagram) throws CoreException {
    Object domain = require(call(SESSION, session, "getTransactionalEditingDomain"));
    CommandStack commands = (CommandStack) require(call(DOMAIN, domain, "getCommandStack"));
    try {
      commands.execute((Command) type(REFRESH).getConstructors()[0].newInstance(domain, diagram));
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** Waits until the sessions have read the files that have changed in the workspace. */
  static void awaitReload() throws CoreException {
    try {
      Job.getJobManager().join(field(RELOAD, "FAMILY"), null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
  }

  /** Opens a diagram, or brings it to the front. */
  IEditorPart openEditor(EObject diagram) throws CoreException {
    return (IEditorPart)
        require(call(EDITORS, instance(EDITORS), "openEditor", session, diagram, silence()));
  }

  /** Zooms out until the whole diagram is in sight, but not below a scale. */
  static void fit(IEditorPart editor, double smallest) throws CoreException {
    Object zoom = editor.getAdapter(type(ZOOM));
    call(ZOOM, zoom, "setZoomAsText", field(ZOOM, "FIT_ALL"));
    double fitted = (Double) require(call(ZOOM, zoom, "getZoom"));
    call(ZOOM, zoom, "setZoom", Math.max(smallest, Math.min(1, fitted)));
  }

  private static IProgressMonitor silence() {
    return new NullProgressMonitor();
  }

  private static Object instance(String type) throws CoreException {
    return field(type, "INSTANCE");
  }

  private static Object field(String type, String name) throws CoreException {
    try {
      return type(type).getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static @Nullable Object call(
      String type, @Nullable Object target, String name, Object... arguments) throws CoreException {
    try {
      for (Method method : type(type).getMethods()) {
        if (method.getName().equals(name) && accepts(method.getParameterTypes(), arguments)) {
          return method.invoke(target, arguments);
        }
      }
      throw new NoSuchMethodException(type + "." + name);
    } catch (InvocationTargetException e) {
      throw new CoreException(Status.error("Sirius failed: " + e.getCause(), e.getCause()));
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static boolean accepts(Class<?>[] types, Object[] arguments) {
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(i -> types[i].isPrimitive() || types[i].isInstance(arguments[i]));
  }

  private static Class<?> type(String name) throws CoreException {
    try {
      return Platform.getBundle(DIAGRAM_BUNDLE).loadClass(name);
    } catch (ClassNotFoundException e) {
      throw unsupported(e);
    }
  }

  private static Object require(@Nullable Object answer) throws CoreException {
    if (answer == null) {
      throw new CoreException(Status.error("Sirius could not open the diagram."));
    }
    return answer;
  }

  private static CoreException unsupported(Exception cause) {
    return new CoreException(Status.error("SimPol cannot work with this Sirius; try 7.4.", cause));
  }
}
