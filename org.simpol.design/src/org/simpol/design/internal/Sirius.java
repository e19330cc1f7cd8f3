package org.simpol.design.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ISafeRunnable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.simpol.report.diagram.Bounds;

/**
 * Every call into Sirius. An instance is an open session: an .aird with the models that it shows.
 *
 * <p>Sirius is not on Maven Central, so its public API is called by reflection.
 */
public final class Sirius {
  private static final String DIAGRAM_BUNDLE = "org.eclipse.sirius.diagram.ui";
  private static final String AQL_BUNDLE = "org.eclipse.sirius.common.acceleo.aql";

  private static final String API = "org.eclipse.sirius.business.api.";
  private static final String UI_API = "org.eclipse.sirius.ui.business.api.";
  private static final String REGISTRY = API + "componentization.ViewpointRegistry";
  private static final String SESSIONS = API + "session.SessionManager";
  private static final String SESSION = API + "session.Session";
  private static final String REFRESH = API + "dialect.command.RefreshRepresentationsCommand";
  private static final String EDITORS = UI_API + "dialect.DialectUIManager";
  private static final String UI_SESSIONS = UI_API + "session.SessionUIManager";
  private static final String INPUT = UI_API + "session.SessionEditorInput";
  private static final String DIAGRAM_EDITOR = DIAGRAM_BUNDLE + ".tools.api.editor.DDiagramEditor";
  private static final String FILTERS =
      DIAGRAM_BUNDLE + ".business.api.helper.graphicalfilters.CompositeFilterApplicationBuilder";
  private static final String DISPLAY =
      "org.eclipse.sirius.diagram.business.api.helper.display.DisplayService";
  private static final String GMF_EDITOR = "org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor";
  private static final String VIEWER = "org.eclipse.gef.GraphicalViewer";
  private static final String PART = "org.eclipse.gef.EditPart";
  private static final String CANVAS = "org.eclipse.draw2d.FigureCanvas";
  private static final String ZOOM = "org.eclipse.gef.editparts.ZoomManager";

  private static final IProgressMonitor SILENCE = new NullProgressMonitor();

  private static final int TRIES_TO_SAVE = 40;
  private static final int AROUND_FOCUS = 70;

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

  /** Follows every reloading of a file by any session, ahead of that session's editors. */
  static void onReload(Consumer<Sirius> before, Consumer<Sirius> after) throws CoreException {
    Map<Object, Consumer<Sirius>> events =
        Map.of(
            field(SESSION + "Listener", "ABOUT_TO_BE_REPLACED"), before,
            field(SESSION + "Listener", "REPLACED"), after);
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals")
                ? proxy == arguments[0]
                : method.invoke(SILENCE);
          }
          if (method.getName().equals("notify") && events.containsKey(arguments[1])) {
            events.get(arguments[1]).accept(new Sirius(arguments[0]));
          }
          return null;
        };
    Class<?> type = type(SESSIONS + "Listener");
    Object listener = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    call(SESSIONS, instance(SESSIONS), "addSessionsListener", listener);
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
      call(
          SESSION,
          call(SESSIONS, instance(SESSIONS), "getSession", aird, SILENCE),
          "open",
          SILENCE);
    }
    return require(find(aird).orElse(null));
  }

  /** The session that has loaded an element. */
  static Sirius of(EObject element) throws CoreException {
    return new Sirius(require(call(SESSIONS, instance(SESSIONS), "getSession", element)));
  }

  /** The loaded .aird. */
  Resource resource() throws CoreException {
    return (Resource) require(call(SESSION, session, "getSessionResource"));
  }

  /**
   * Writes what has changed, such as the place of a dragged node. While an editor so much as reads,
   * Sirius puts off saving until some later change, so this asks until it is done.
   */
  void save() throws CoreException {
    Object dirty = field(SESSION + "Status", "DIRTY");
    for (int tries = 0; dirty.equals(call(SESSION, session, "getStatus")); tries++) {
      if (tries == TRIES_TO_SAVE) {
        throw new CoreException(Status.error("Sirius could not save the open diagrams."));
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10L * tries));
      call(SESSION, session, "save", SILENCE);
    }
  }

  void close() throws CoreException {
    call(SESSION, session, "close", SILENCE);
  }

  /** The open diagram editors, each with the id of its diagram's view, which outlasts a reload. */
  Map<IEditorPart, String> editors() throws CoreException {
    Map<IEditorPart, String> editors = new LinkedHashMap<>();
    Object ui = call(UI_SESSIONS, instance(UI_SESSIONS), "getUISession", session);
    Object open =
        ui == null ? List.of() : call(UI_API + "session.IEditingSession", ui, "getEditors");
    for (Object each : List.copyOf((Collection<?>) require(open))) {
      if (type(DIAGRAM_EDITOR).isInstance(each) && each instanceof IEditorPart editor) {
        URI view = (URI) require(call(INPUT, editor.getEditorInput(), "getURI"));
        editors.put(editor, view.fragment());
      }
    }
    return editors;
  }

  /** The diagram that has a view, unless it has been deleted. */
  Optional<EObject> diagramOfView(String id) throws CoreException {
    return Optional.ofNullable(resource().getEObject(id))
        .map(view -> (EObject) view.eGet(view.eClass().getEStructuralFeature("element")));
  }

  /** Whether an editor shows this very diagram. After a reload it shows none at first. */
  static boolean shows(IEditorPart editor, EObject diagram) throws CoreException {
    return diagram.equals(call(DIAGRAM_EDITOR, editor, "getRepresentation"));
  }

  /** Gives a diagram the styles and labels that the viewpoint prescribes, and filters it. */
  void refresh(EObject diagram) throws CoreException {
    Object filters = create(FILTERS, diagram);
    Object visibility =
        call(DISPLAY + "Manager", instance(DISPLAY + "Manager"), "getDisplayService");
    ISafeRunnable work =
        () -> {
          call(FILTERS, filters, "computeCompositeFilterApplications");
          call(DISPLAY, visibility, "refreshAllElementsVisibility", diagram);
        };
    commands().execute((Command) create(REFRESH, domain(), SILENCE, List.of(diagram)));
    commands()
        .execute(
            new IdentityCommand() {
              @Override
              public void execute() {
                SafeRunner.run(work);
              }
            });
  }

  /** What can be undone. */
  CommandStack commands() throws CoreException {
    return (CommandStack)
        require(call("org.eclipse.emf.edit.domain.EditingDomain", domain(), "getCommandStack"));
  }

  /** Opens a diagram, or brings it to the front. */
  IEditorPart openEditor(EObject diagram) throws CoreException {
    return (IEditorPart)
        require(call(EDITORS, instance(EDITORS), "openEditor", session, diagram, SILENCE));
  }

  /**
   * Zooms out until the whole diagram is in sight, but not below a scale, and scrolls no further
   * than it takes to have a rectangle in sight. For the UI thread.
   *
   * @return whether it is all in sight
   */
  static boolean fit(IEditorPart editor, double smallest, Bounds focus) throws CoreException {
    Object zoom = editor.getAdapter(type(ZOOM));
    call(VIEWER, editor.getAdapter(type(VIEWER)), "flush");
    call(ZOOM, zoom, "setZoomAsText", field(ZOOM, "FIT_ALL"));
    double fitted = (Double) require(call(ZOOM, zoom, "getZoom"));
    double scale = Math.max(smallest, Math.min(1, fitted));
    call(ZOOM, zoom, "setZoom", scale);
    Control canvas = canvas(editor);
    Bounds wanted = focus.grown(AROUND_FOCUS);
    int x = scroll(wanted.left() * scale, wanted.width() * scale, canvas.getSize().x);
    int y = scroll(wanted.top() * scale, wanted.height() * scale, canvas.getSize().y);
    call(CANVAS, canvas, "scrollTo", x, y);
    return fitted > smallest;
  }

  private static int scroll(double start, double length, int window) {
    return (int) Math.max(0, Math.min(start, start + length - window));
  }

  /** Stores each editor's zoom and scroll position, from which it starts after a reload. */
  void rememberZoom() throws CoreException {
    for (IEditorPart editor : editors().keySet()) {
      call(GMF_EDITOR, editor, "persistViewerSettings");
    }
  }

  /**
   * Detaches what the editors show from the model, on the UI thread. Sirius does it before a
   * reload, but on the thread that reloads, and so changes figures while they are painted.
   */
  void detachEditors() throws CoreException {
    for (IEditorPart editor : editors().keySet()) {
      Object contents = call(VIEWER, editor.getAdapter(type(VIEWER)), "getContents");
      if (contents != null) {
        call(PART, contents, "deactivate");
      }
    }
  }

  /** What an editor draws on. */
  static Control canvas(IEditorPart editor) throws CoreException {
    return (Control) require(call(VIEWER, editor.getAdapter(type(VIEWER)), "getControl"));
  }

  private Object domain() throws CoreException {
    return require(call(SESSION, session, "getTransactionalEditingDomain"));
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

  private static Object create(String type, Object... arguments) throws CoreException {
    try {
      for (Constructor<?> constructor : type(type).getConstructors()) {
        if (accepts(constructor.getParameterTypes(), arguments)) {
          return constructor.newInstance(arguments);
        }
      }
      throw new NoSuchMethodException(type);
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

  private static <T> T require(@Nullable T answer) throws CoreException {
    if (answer == null) {
      throw new CoreException(Status.error("Sirius could not open the diagram."));
    }
    return answer;
  }

  private static CoreException unsupported(Exception cause) {
    return new CoreException(Status.error("SimPol cannot work with this Sirius; try 7.4.", cause));
  }
}
