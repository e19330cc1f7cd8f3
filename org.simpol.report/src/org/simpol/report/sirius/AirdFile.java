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
  private final Xml root;
  private final Xml view;

  private AirdFile(Path file, String resultFile, Xml root, Xml view) {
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
      Xml root = Xml.newDocument("xmi:XMI").set("xmi:version", "2.0");
      Xml analysis = root.add("viewpoint:DAnalysis").set("uid", "analysis");
      analysis.set("selectedViews", "view").set("version", VERSION);
      analysis.add("semanticResources").element().setTextContent(resultFile);
      Xml view = analysis.add("ownedViews").set("uid", "view");
      view.add("viewpoint").set("href", DiagramKind.VIEWPOINT);
      return new AirdFile(file, resultFile, root, view);
    }
    String complaint = "Cannot write " + file + ": it exists and holds no SimPol diagrams.";
    try {
      Xml root = Xml.read(file);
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

  /** The id of the diagram that shows a result or a demand, if there is one. */
  Optional<String> diagramOf(EObject target) {
    return descriptors().stream()
        .filter(descriptor -> targetOf(descriptor).equals(ResultFile.fragment(target)))
        .flatMap(descriptor -> diagram(descriptor).stream())
        .map(diagram -> diagram.get("uid"))
        .findFirst();
  }

  /** Draws every diagram anew for a result, and drops those of demands that it no longer has. */
  void redraw(Result result) {
    for (Xml descriptor : descriptors()) {
      EObject target = result.eResource().getEObject(targetOf(descriptor));
      Optional<Xml> diagram = diagram(descriptor);
      if (diagram.isPresent() && (target instanceof Result || target instanceof Demand)) {
        draw(diagram.get(), target);
      } else {
        diagram.ifPresent(Xml::remove);
        descriptor.remove();
      }
    }
  }

  /** Adds the diagram of a result or a demand, and returns its id. */
  String add(EObject target) {
    DiagramKind kind = target instanceof Demand ? DiagramKind.PATHS : DiagramKind.NETWORK;
    String uid = target instanceof Demand ? ResultFile.fragment(target) : "network";
    String name =
        target instanceof Demand demand
            ? "Paths of " + demand.getName()
            : Results.of(target).getNetwork() + " network";
    Xml descriptor = view.add(DESCRIPTOR).set("uid", uid + ".descriptor");
    descriptor.set("name", name).set("repPath", "#" + uid);
    Xml diagram = root.add(DIAGRAM).set("uid", uid);
    for (Xml element : List.of(descriptor, diagram)) {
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

  private void draw(Xml diagram, EObject target) {
    StoredDiagram stored = new StoredDiagram(diagram, resultFile);
    stored.draw(
        target instanceof Demand demand
            ? Sketches.paths(demand, placesInNetwork(Results.of(demand)), stored.dragged())
            : Sketches.network((Result) target, stored.dragged()));
  }

  /** Where the nodes are in the network diagram, which the other diagrams follow. */
  private Map<Node, Point> placesInNetwork(Result result) {
    Map<Node, Point> places = Sketches.homes(result);
    Optional<BiFunction<EObject, Point, Point>> dragged =
        diagramOf(result)
            .flatMap(uid -> root.child(DIAGRAM, "uid", uid))
            .map(diagram -> new StoredDiagram(diagram, resultFile).dragged());
    dragged.ifPresent(places::replaceAll);
    return places;
  }

  private List<Xml> descriptors() {
    return view.children(DESCRIPTOR);
  }

  private Optional<Xml> diagram(Xml descriptor) {
    return root.child(DIAGRAM, "uid", afterHash(descriptor.get("repPath")));
  }

  private static String targetOf(Xml descriptor) {
    return afterHash(descriptor.href("target"));
  }

  private static String afterHash(String reference) {
    return reference.substring(reference.indexOf('#') + 1);
  }
}
