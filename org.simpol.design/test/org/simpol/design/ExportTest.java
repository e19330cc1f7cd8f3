package org.simpol.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.design.internal.ViewpointServices;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Link;
import org.simpol.report.result.Result;
import org.simpol.report.sirius.DiagramTexts;
import org.simpol.report.sirius.SiriusExport;
import org.simpol.solver.LinkKind;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** The written result and .aird, and whether they fit the viewpoint. No Sirius is needed. */
class ExportTest {
  private static final String VIEWPOINT =
      "platform:/plugin/org.simpol.design/description/simpol.odesign";
  private static final Set<String> ID_LISTS =
      Set.of(
          "selectedViews",
          "repPath",
          "element",
          "source",
          "target",
          "sourceNode",
          "targetNode",
          "incomingEdges",
          "outgoingEdges");

  @TempDir private Path folder;

  /**
   * 20 Gbps from A to B over 10 + 10 in parallel and 20 by way of C: every way is half full. The
   * way by C crosses a shared link backwards.
   */
  private static Plan triangle(String nameOfA, String demand) throws NoPlanException {
    Problem.Builder network = Problem.builder("Triangle");
    Node a = network.node(nameOfA, 0, 0);
    Node b = network.node("B", 10, 0);
    Node c = network.node("C", 5, 8);
    network.link("one", a, b, LinkKind.DUPLEX, 10_000);
    network.link("two", a, b, LinkKind.ONE_WAY, 10_000);
    network.link("up", a, c, LinkKind.ONE_WAY, 80_000);
    network.link("radio", b, c, LinkKind.SHARED, 20_000);
    network.demand(demand, a, b, 20_000);
    return Planner.plan(network.build(), Policy.DEFAULT.withAlpha(1), Progress.NONE);
  }

  private Result export(String nameOfA, String demand) throws IOException, NoPlanException {
    SiriusExport.write(triangle(nameOfA, demand), folder, "net");
    return SiriusExport.read(folder, "net").result();
  }

  private Path aird() {
    return folder.resolve("net.aird");
  }

  @Test
  void theResultHoldsThePlan() throws Exception {
    Result result = export("A", "d");

    assertThat(Diagnostician.INSTANCE.validate(result).getSeverity()).isEqualTo(Diagnostic.OK);
    assertThat(result.getSummary().getCongestion()).isCloseTo(0.5, within(1e-6));
    assertThat(result.getLinks())
        .extracting(DiagramTexts::direction, link -> Math.round(link.getLoad()), Link::isBottleneck)
        .containsExactly(
            tuple("A → B", 5000L, true),
            tuple("B → A", 0L, false),
            tuple("A → B", 5000L, true),
            tuple("A → C", 10_000L, false),
            tuple("B ↔ C", 10_000L, true));
    assertThat(result.getDemands().get(0).getPaths())
        .map(DiagramTexts::route)
        .containsExactly(
            "50.0%, 10 Gbps: A → C → B", "25.0%, 5 Gbps: A → B", "25.0%, 5 Gbps: A → B");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8549999999999996, 0.855, 0.8550000000000003})
  void equalLoadsReadTheSame(double utilization) throws Exception {
    Link link = export("A", "d").getLinks().get(0);
    link.setUtilization(utilization);

    assertThat(DiagramTexts.utilization(link)).isEqualTo("86%");
  }

  @Test
  void theDiagramsOfTwoFilesKeepTheirZoomUnderDifferentIds() throws Exception {
    export("A", "d");
    SiriusExport.write(triangle("A", "d"), folder, "other");

    assertThat(
            Stream.of(aird(), folder.resolve("other.aird"))
                .flatMap(file -> Xmi.read(file).elements("data"))
                .map(views -> views.getAttribute("xmi:id")))
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  void everyReferenceResolves() throws Exception {
    export("A", "d");

    assertThat(diagramNames()).containsExactly("Triangle network", "Paths of d");
    assertResolves("net");
  }

  @Test
  void aLargeNetworkHasDiagramsOfItsSites() throws Exception {
    Problem.Builder network = Problem.builder("Chain");
    List<Node> nodes = IntStream.range(0, 70).mapToObj(i -> network.node("r" + i)).toList();
    for (int i = 0; i < nodes.size(); i++) {
      network.site(nodes.get(i), "<site " + i / 10 + ">");
      network.link("l" + i, nodes.get(i), nodes.get((i + 1) % 70), LinkKind.DUPLEX, 100 + i);
    }
    network.demand("d", nodes.get(0), nodes.get(12), 50);
    Plan plan = Planner.plan(network.build(), Policy.DEFAULT, Progress.NONE);
    SiriusExport export = SiriusExport.of(plan, folder, "net");

    export.write(List.of(export.result().getAreas().get(2), export.demand("d", 0)));

    assertThat(diagramNames()).containsExactly("Chain overview", "Site <site 1>", "Paths of d");
    assertResolves("net");
  }

  @Test
  void aFileNameMayNeedEscaping() throws Exception {
    SiriusExport.write(triangle("A", "d"), folder, "my net #1 100%");

    assertResolves("my net #1 100%");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<b a=\"&amp;\">]]>", "aql:self.eContainer()", "' + 1 + '", "a#b/@c.0 d", "東京 🌐"})
  void namesStayText(String name) throws Exception {
    Result result = export(name, name);

    assertResolves("net");
    assertThat(result.getNodes().get(0).getName()).isEqualTo(name);
    assertThat(diagramNames()).contains("Paths of " + name);
    assertThat(new ViewpointServices().title(result.getDemands().get(0)))
        .isEqualTo(name + ": 20 Gbps from " + name + " to B on 3 paths");
    assertThat(Xmi.read(aird()).attributes().map(Attr::getName))
        .as("where Sirius would evaluate a text")
        .noneMatch(attribute -> attribute.endsWith("Expression"));
  }

  @Test
  void aCharacterThatXmlCannotHoldIsReplaced() throws Exception {
    assertThat(export("A\u0001", "d").getNodes().get(0).getName()).isEqualTo("A?");
  }

  @Test
  void aDraggedNodeStaysAndAVanishedDemandLosesItsDiagram() throws Exception {
    export("A", "old");
    Element bounds = bounds("network..n-C");
    bounds.setAttribute("x", "777");
    bounds.setAttribute("y", "333");
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(bounds.getOwnerDocument()), new StreamResult(aird().toFile()));

    export("A", "new");
    export("A", "new");

    assertThat(diagramNames()).containsExactly("Triangle network", "Paths of new");
    assertThat(bounds("network..n-C").getAttribute("x")).isEqualTo("777");
    assertThat(bounds("d-new..n-C").getAttribute("y")).isEqualTo("333");
    assertResolves("net");
  }

  @Test
  void knowsWhetherItIsWritten() throws Exception {
    assertThat(SiriusExport.of(triangle("A", "d"), folder, "net").isWritten()).isFalse();
    export("A", "d");

    assertThat(SiriusExport.of(triangle("A", "d"), folder, "net").isWritten()).isTrue();
    assertThat(SiriusExport.of(triangle("A", "e"), folder, "net").isWritten()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"net.aird", "net.netresult"})
  void overwritesNoFileOfAnotherKind(String name) throws Exception {
    Path file = Files.writeString(folder.resolve(name), "<mine/>");

    assertThatThrownBy(() -> export("A", "d"))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("Cannot write " + file + ": it exists");
    assertThat(file).hasContent("<mine/>");
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void aTruncatedResultGetsAClearError() throws Exception {
    export("A", "d");
    Path file = folder.resolve("net.netresult");
    String text = Files.readString(file);
    assertThat(file.toFile().setWritable(true)).isTrue();
    Files.writeString(file, text.substring(0, text.length() / 2));

    assertThatThrownBy(() -> SiriusExport.read(folder, "net"))
        .hasMessage("Cannot read " + file + " as a SimPol result of format 1. Plan again.");
  }

  /**
   * The sample was written by SimPol 0.1, and saved by Sirius 7.4.15 with Halifax dragged. It must
   * never be regenerated.
   */
  @Test
  void formatOneStillOpensWholeAndKeepsItsLayout() throws Exception {
    for (String file : List.of("atlantic.aird", "atlantic.netresult")) {
      Files.copy(Xmi.BUNDLE.resolve("test/format-1").resolve(file), folder.resolve(file));
    }
    assertResolves("atlantic");
    SiriusExport export = SiriusExport.read(folder, "atlantic");
    assertThat(Diagnostician.INSTANCE.validate(export.result()).getChildren()).isEmpty();
    assertThat(export.isWritten()).as("saving what was read gives the same file").isTrue();
    assertThat(export.result().getNodes()).hasSize(6);
    assertThat(export.result().getLinks()).hasSize(15);
    assertThat(export.result().getDemands()).flatMap(Demand::getPaths).hasSize(11);
    Demand video = export.result().getDemands().get(5);
    assertThat(DiagramTexts.title(video))
        .isEqualTo("video: 150 Gbps from Ashburn to London on 3 paths");

    export.write(List.of(video));

    assertResolves("atlantic");
    assertThat(bounds(folder.resolve("atlantic.aird"), "network..n-Halifax").getAttribute("y"))
        .isEqualTo("155");
    assertThat(diagramNames(folder.resolve("atlantic.aird")))
        .containsExactly("Atlantic network", "Paths of video", "Paths of backup", "Paths of web");
  }

  private List<String> diagramNames() {
    return diagramNames(aird());
  }

  private static List<String> diagramNames(Path aird) {
    return Xmi.read(aird)
        .elements("ownedRepresentationDescriptors")
        .map(descriptor -> descriptor.getAttribute("name"))
        .toList();
  }

  private Element bounds(String uid) {
    return bounds(aird(), uid);
  }

  private static Element bounds(Path aird, String uid) {
    return Xmi.read(aird)
        .elements("children")
        .filter(view -> view.getAttribute("element").equals(uid))
        .flatMap(view -> new Xmi(view).follow("//@layoutConstraint").stream())
        .findFirst()
        .orElseThrow();
  }

  private void assertResolves(String name) throws IOException {
    Xmi aird = Xmi.read(folder.resolve(name + ".aird"));
    Xmi viewpoint = Xmi.viewpoint();
    Result result = SiriusExport.read(folder, name).result();
    List<String> ids =
        aird.attributes()
            .filter(attribute -> Set.of("uid", "xmi:id").contains(attribute.getName()))
            .map(Attr::getValue)
            .toList();
    assertThat(ids).doesNotHaveDuplicates();
    assertThat(
            aird.attributes()
                .filter(attribute -> ID_LISTS.contains(attribute.getName()))
                .filter(each -> !each.getOwnerElement().getTagName().endsWith("AnnotationEntries"))
                .flatMap(attribute -> Stream.of(attribute.getValue().replace("#", "").split(" ")))
                .collect(Collectors.toSet()))
        .isNotEmpty()
        .isSubsetOf(ids);
    assertThat(aird.elements("semanticResources").map(file -> URI.decode(file.getTextContent())))
        .containsExactly(name + ".netresult");
    assertThat(aird.elements("*").filter(element -> element.hasAttribute("href")))
        .isNotEmpty()
        .allSatisfy(
            reference -> {
              URI uri = URI.createURI(reference.getAttribute("href"));
              if (uri.trimFragment().toString().equals(VIEWPOINT)) {
                assertThat(viewpoint.follow(uri.fragment())).as(uri.fragment()).isPresent();
              } else {
                assertThat(URI.decode(uri.path())).isEqualTo(name + ".netresult");
                EObject target = result.eResource().getEObject(uri.fragment());
                assertThat("result:" + target.eClass().getName())
                    .isEqualTo(reference.getAttribute("xmi:type"));
              }
            });
  }
}
