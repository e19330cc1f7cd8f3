package org.simpol.dsl.ui.tests.results;

import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.IEditorPart;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.Rgb;

/**
 * An open Sirius diagram, read from the figures on the screen and worked through the requests that
 * the mouse sends. Like the product, it reaches Sirius by reflection.
 */
record SiriusEditor(IEditorPart editor) {

  /** Waits until the editor with a title is in front and Sirius has nothing more to do. */
  static SiriusEditor inFront(String title) {
    waitUntil(
        title + " is in front",
        () ->
            page().getActiveEditor() != null && page().getActiveEditor().getTitle().equals(title));
    awaitRest();
    return new SiriusEditor(ui(() -> page().getActiveEditor()));
  }

  /** Opens a diagram of an .aird as Sirius's own views do, with no help from SimPol. */
  static SiriusEditor open(IFile aird, String diagramId) throws ReflectiveOperationException {
    NullProgressMonitor monitor = new NullProgressMonitor();
    Object sessions = instance("org.eclipse.sirius.business.api.session.SessionManager");
    Object editors = instance("org.eclipse.sirius.ui.business.api.dialect.DialectUIManager");
    URI file = URI.createPlatformResourceURI(aird.getFullPath().toString(), true);
    Object session = call(sessions, "getSession", file, monitor);
    if (!(Boolean) call(session, "isOpen")) {
      call(session, "open", monitor);
    }
    EObject diagram = ((Resource) call(session, "getSessionResource")).getEObject(diagramId);
    Object editor = call(editors, "openEditor", session, diagram, monitor);
    awaitRest();
    return new SiriusEditor((IEditorPart) editor);
  }

  static void awaitRest() {
    waitUntil(
        "Sirius is at rest",
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(
                    job -> (job.getName() + job.getClass()).matches(".*([Ss]irius|diagram).*")));
  }

  /** Brings back the views that a large diagram has pushed aside. */
  static void restoreViews() {
    awaitRest();
    inUi(
        () -> {
          if (page().isPageZoomed()) {
            page().toggleZoom(page().getReference(page().getActiveEditor()));
          }
        });
  }

  /** A node or an edge on the screen. For the UI thread. */
  record Part(Object editPart) {
    EObject element() {
      return (EObject) call(editPart, "resolveSemanticElement");
    }

    String label() {
      return Objects.toString(get(element(), "name"), "").strip();
    }

    /** The tooltip of an edge's label. */
    String tooltip() {
      Part label = new Part(((List<?>) call(editPart, "getChildren")).get(0));
      return (String) call(call(label.figure(), "getToolTip"), "getText");
    }

    /** "A → B", for an edge. */
    String ends() {
      return new Part(call(editPart, "getSource")).label()
          + " → "
          + new Part(call(editPart, "getTarget")).label();
    }

    Rgb color() {
      Color color = (Color) call(figure(), "getForegroundColor");
      return new Rgb(color.getRed(), color.getGreen(), color.getBlue());
    }

    int width() {
      return (Integer) call(figure(), "getLineWidth");
    }

    Point place() {
      Object bounds = call(figure(), "getBounds");
      return new Point((Integer) call(bounds, "x"), (Integer) call(bounds, "y"));
    }

    private Object figure() {
      return call(editPart, "getFigure");
    }
  }

  /** The visible parts that a mapping of the viewpoint has made. For the UI thread. */
  List<Part> parts(String mapping) {
    Object root = call(editor, "getDiagramEditPart");
    return Stream.of("getChildren", "getConnections")
        .flatMap(list -> ((List<?>) call(root, list)).stream())
        .map(Part::new)
        .filter(part -> part.element() != null && (Boolean) call(part.figure(), "isVisible"))
        .filter(part -> mapping.equals(get(get(part.element(), "actualMapping"), "name")))
        .toList();
  }

  List<String> labels(String mapping) {
    return ui(() -> parts(mapping).stream().map(Part::label).toList());
  }

  /** The first part of a mapping that has a label. */
  Part part(String mapping, String label) {
    return ui(
        () ->
            parts(mapping).stream()
                .filter(part -> part.label().equals(label))
                .findFirst()
                .orElseThrow());
  }

  void drag(Part node, int right, int down) {
    inUi(
        () -> {
          Object request = create("org.eclipse.gef.requests.ChangeBoundsRequest", "move");
          call(request, "setEditParts", node.editPart());
          call(request, "setMoveDelta", create("org.eclipse.draw2d.geometry.Point", right, down));
          execute(call(node.editPart(), "getCommand", request));
        });
  }

  void doubleClick(Part part) {
    inUi(
        () -> {
          Object request = create("org.eclipse.gef.requests.SelectionRequest");
          call(request, "setType", "open");
          call(part.editPart(), "performRequest", request);
        });
  }

  /** Selects a part and, if its key is enabled, presses Delete. */
  void delete(Part part) {
    inUi(
        () -> {
          call(call(editor, "getDiagramGraphicalViewer"), "select", part.editPart());
          var action = editor.getEditorSite().getActionBars().getGlobalActionHandler("delete");
          if (action.isEnabled()) {
            action.run();
          }
          call(call(editor, "getDiagramGraphicalViewer"), "deselectAll");
        });
  }

  void toggleLayer(String name) {
    inUi(
        () ->
            change(
                create(
                    "org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand",
                    domain(),
                    diagram(),
                    described("additionalLayers", name),
                    new NullProgressMonitor())));
  }

  void setFilter(String name, boolean on) {
    inUi(
        () ->
            ((Runnable)
                    create(
                        "org.eclipse.sirius.diagram.ui.tools.internal.handler.ChangeFilterActivation",
                        editor,
                        diagram(),
                        described("filters", name),
                        on))
                .run());
  }

  /** A list that will get each thread on which the parts now shown are deactivated. */
  List<Thread> watchDeactivation() throws ClassNotFoundException {
    List<Thread> threads = new CopyOnWriteArrayList<>();
    Class<?> type = type("org.eclipse.gef.EditPartListener");
    Object listener =
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (method.getName().equals("partDeactivated")) {
                threads.add(Thread.currentThread());
              }
              return null;
            });
    inUi(() -> call(call(editor, "getDiagramEditPart"), "addEditPartListener", listener));
    return threads;
  }

  double zoom() {
    return ui(() -> (Double) call(zoomManager(), "getZoom"));
  }

  void zoomTo(double scale) {
    inUi(() -> call(zoomManager(), "setZoom", scale));
  }

  private Object zoomManager() throws ClassNotFoundException {
    return editor.getAdapter(type("org.eclipse.gef.editparts.ZoomManager"));
  }

  /** The Sirius diagram. For the UI thread. */
  EObject diagram() {
    return (EObject) call(editor, "getRepresentation");
  }

  /** The session's commands. For the UI thread. */
  CommandStack commands() {
    return (CommandStack) call(domain(), "getCommandStack");
  }

  private Object described(String list, String name) {
    return ((List<?>) get(get(diagram(), "description"), list))
        .stream().filter(each -> name.equals(get(each, "name"))).findFirst().orElseThrow();
  }

  private Object domain() {
    return call(editor, "getEditingDomain");
  }

  private void change(Object command) {
    commands().execute((Command) command);
  }

  private void execute(Object gefCommand) {
    call(call(call(editor, "getDiagramEditDomain"), "getCommandStack"), "execute", gefCommand);
  }

  static Object get(Object element, String feature) {
    EObject owner = (EObject) element;
    return owner.eGet(owner.eClass().getEStructuralFeature(feature));
  }

  static Object call(Object target, String name, Object... arguments) {
    Method method =
        Stream.of(target.getClass().getMethods())
            .filter(each -> each.getName().equals(name))
            .filter(each -> accepts(each.getParameterTypes(), arguments))
            .findFirst()
            .orElseThrow(() -> new AssertionError(target.getClass() + " has no " + name));
    try {
      method.setAccessible(true);
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private static Object create(String type, Object... arguments) throws Exception {
    for (Constructor<?> constructor : type(type).getConstructors()) {
      if (accepts(constructor.getParameterTypes(), arguments)) {
        return constructor.newInstance(arguments);
      }
    }
    throw new NoSuchMethodException(type);
  }

  private static Object instance(String type) throws ReflectiveOperationException {
    return type(type).getField("INSTANCE").get(null);
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Platform.getBundle("org.eclipse.sirius.diagram.ui").loadClass(name);
  }

  private static boolean accepts(Class<?>[] types, Object[] arguments) {
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(
                i -> MethodType.methodType(types[i]).wrap().returnType().isInstance(arguments[i]));
  }
}
