package org.simpol.report.sirius;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.diagram.Point;
import org.simpol.report.result.Area;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Node;
import org.simpol.report.result.Result;
import org.simpol.report.result.ResultPackage;
import org.xml.sax.SAXException;

/**
 * Sirius's file of diagrams, edited as plain XML, so that no Sirius is needed and whatever else the
 * user has put into it stays.
 */
final class AirdFile {
  /** Sirius 7.4 opens a file of this version as it is; a later Sirius migrates it. */
  private static final String VERSION = "15.4.1.202403191723";

  private static final String DIAGRAM = "diagram:DSemanticDiagram";
  private static final String DESCRIPTOR = "ownedRepresentationDescriptors";
  private static final Map<String, String> NAMESPACES =
      Map.of(
          "xmi", "http://www.omg.org/XMI",
          "viewpoint", "http://www.eclipse.org/sirius/1.1.0",
          "diagram", "http://www.eclipse.org/sirius/diagram/1.1.0",
          "mapping", "http://www.eclipse.org/sirius/diagram/description/1.1.0",
          "notation", "http://www.eclipse.org/gmf/runtime/1.0.3/notation",
          "result", ResultPackage.eNS_URI);

  private final Path file;
  private final String resultFile;
  private final XmiElement root;
  private final XmiElement view;

  private AirdFile(Path file, String resultFile, XmiElement root, XmiElement view) {
    this.file = file;
    this.resultFile = resultFile;
    this.root = root;
    this.view = view;
    NAMESPACES.forEach((prefix, uri) -> root.set("xmlns:" + prefix, uri));
  }

  /** Reads the diagrams of a result file in the same folder, or starts them if there are none. */
  static AirdFile open(Path file, String resultName) throws IOException {
    String resultFile = URI.encodeSegment(resultName, false).replace(":", "%3A");
    if (!Files.isRegularFile(file)) {
      XmiElement root = XmiElement.newDocument("xmi:XMI").set("xmi:version", "2.0");
      XmiElement analysis = root.add("viewpoint:DAnalysis").set("uid", "analysis");
      analysis.set("selectedViews", "view").set("version", VERSION);
      analysis.add("semanticResources").element().setTextContent(resultFile);
      XmiElement view = analysis.add("ownedViews").set("uid", "view");
      view.add("viewpoint").set("href", DiagramKind.VIEWPOINT);
      return new AirdFile(file, resultFile, root, view);
    }
    String complaint = "Cannot write " + file + ": it exists and holds no SimPol diagrams.";
    try {
      XmiElement root = XmiElement.read(file);
      return root.children("viewpoint:DAnalysis").stream()
          .flatMap(analysis -> analysis.children("ownedViews").stream())
          .filter(view -> view.href("viewpoint").equals(DiagramKind.VIEWPOINT))
          .findFirst()
          .map(view -> new AirdFile(file, resultFile, root, view))
          .orElseThrow(() -> new IOException(complaint));
    } catch (SAXException e) {
      throw new IOException(complaint, e);
    }
  }

  /** The id of the diagram that shows a result, an area or a demand, if there is one. */
  Optional<String> diagramOf(EObject target) {
    return descriptors().stream()
        .filter(descriptor -> targetOf(descriptor).equals(ResultFile.fragment(target)))
        .flatMap(descriptor -> diagram(descriptor).stream())
        .map(diagram -> diagram.get("uid"))
        .findFirst();
  }

  /** The ids of all that has a diagram. */
  List<String> targets() {
    return descriptors().stream().map(AirdFile::targetOf).toList();
  }

  /** Draws every diagram anew for a result, and drops those of the parts that it no longer has. */
  void redraw(Result result) {
    for (XmiElement descriptor : descriptors()) {
      EObject target = result.eResource().getEObject(targetOf(descriptor));
      Optional<XmiElement> diagram = diagram(descriptor);
      if (diagram.isPresent()
          && (target instanceof Result || target instanceof Area || target instanceof Demand)) {
        draw(diagram.get(), target);
      } else {
        diagram.ifPresent(XmiElement::remove);
        descriptor.remove();
      }
    }
  }

  /** Adds the diagram of a result, an area or a demand, and returns its id. */
  String add(EObject target) {
    DiagramKind kind = DiagramKind.NETWORK;
    String uid = target instanceof Result ? "network" : ResultFile.fragment(target);
    String name = ResultQueries.of(target).getNetwork() + " network";
    if (target instanceof Demand demand) {
      kind = DiagramKind.PATHS;
      name = "Paths of " + demand.getName();
    } else if (target instanceof Area area) {
      kind = DiagramKind.AREA;
      name =
          area.isSite()
              ? "Site " + area.getName()
              : ResultQueries.of(area).getNetwork() + " overview";
    }
    XmiElement descriptor = view.add(DESCRIPTOR).set("uid", uid + ".descriptor");
    descriptor.set("name", name).set("repPath", "#" + uid);
    XmiElement diagram = root.add(DIAGRAM).set("uid", uid);
    for (XmiElement element : List.of(descriptor, diagram)) {
      String href = resultFile + "#" + ResultFile.fragment(target);
      element.refer("description", "mapping:DiagramDescription", kind.href());
      element.refer("target", "result:" + target.eClass().getName(), href);
    }
    diagram.refer("activatedLayers", "mapping:Layer", kind.defaultLayer());
    kind.initialLayers()
        .forEach(layer -> diagram.refer("activatedLayers", "mapping:AdditionalLayer", layer));
    draw(diagram, target);
    return uid;
  }

  void save() throws IOException {
    root.write(file);
  }

  private void draw(XmiElement diagram, EObject target) {
    StoredDiagram stored = new StoredDiagram(diagram, resultFile);
    DiagramContents contents = new DiagramContents(stored.dragged());
    Result result = ResultQueries.of(target);
    if (target instanceof Demand demand) {
      boolean small = result.getAreas().isEmpty();
      stored.draw(
          contents.paths(demand, small ? placesInNetwork(result) : DiagramContents.homes(demand)));
    } else {
      stored.draw(target instanceof Area area ? contents.area(area) : contents.network(result));
    }
  }

  /** Where the nodes are in the network diagram, which the other diagrams follow. */
  private Map<Node, Point> placesInNetwork(Result result) {
    Map<Node, Point> places = DiagramContents.homes(result);
    Optional<BiFunction<EObject, Point, Point>> dragged =
        diagramOf(result)
            .flatMap(uid -> root.child(DIAGRAM, "uid", uid))
            .map(diagram -> new StoredDiagram(diagram, resultFile).dragged());
    dragged.ifPresent(places::replaceAll);
    return places;
  }

  private List<XmiElement> descriptors() {
    return view.children(DESCRIPTOR);
  }

  private Optional<XmiElement> diagram(XmiElement descriptor) {
    return root.child(DIAGRAM, "uid", afterHash(descriptor.get("repPath")));
  }

  private static String targetOf(XmiElement descriptor) {
    return afterHash(descriptor.href("target"));
  }

  private static String afterHash(String reference) {
    return reference.substring(reference.indexOf('#') + 1);
  }
}
