package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.simpol.dsl.ui.tests.Workbench.click;
import static org.simpol.dsl.ui.tests.Workbench.dialog;
import static org.simpol.dsl.ui.tests.Workbench.example;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.project;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;
import static org.simpol.dsl.ui.tests.Workbench.widgets;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.run;
import static org.simpol.dsl.ui.tests.results.SiriusEditor.awaitRest;
import static org.simpol.dsl.ui.tests.results.SiriusEditor.inFront;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.simpol.design.SiriusDiagrams;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.dsl.ui.tests.WorkbenchTest;
import org.simpol.dsl.ui.tests.results.SiriusEditor.Part;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.sirius.SiriusExport;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Demand;
import org.simpol.solver.Hop;
import org.simpol.solver.Node;
import org.simpol.solver.Plan;
import org.simpol.solver.RoutedPath;

/** Both diagrams in a real Sirius. */
@WorkbenchTest
class SiriusDiagramsTest {
  @BeforeEach
  void needsSirius() {
    assumeTrue(System.getenv("SIRIUS_HOME") != null, "needs SIRIUS_HOME");
    assertThat(SiriusDiagrams.available()).as("Sirius starts from SIRIUS_HOME").isTrue();
  }

  @AfterEach
  void letsSiriusFinish() {
    SiriusEditor.restoreViews();
  }

  @Test
  void theNetworkDiagramShowsThePlan() {
    SiriusEditor network = network(example("atlantic.netplan"), "Atlantic");

    assertThat(network.labels("Node"))
        .containsExactlyInAnyOrderElementsOf(
            plan().problem().nodes().stream().map(Node::name).toList());
    expectLinksOfThePlan(network);
    assertThat(network.labels("Band"))
        .isEqualTo(Stream.of(UtilizationBand.values()).map(UtilizationBand::label).toList());
    Point lisbon = place(network, "Node", "Lisbon");
    assertThat(lisbon.x()).as("east").isGreaterThan(place(network, "Node", "Halifax").x());
    assertThat(lisbon.y()).as("south").isGreaterThan(place(network, "Node", "London").y());
    assertThat(ui(() -> network.editor().isDirty())).isFalse();
  }

  @Test
  void theDiagramOfADemandShowsItsPaths() {
    run("plan", example("atlantic.netplan"));
    Demand demand =
        plan().problem().demands().stream()
            .max(Comparator.comparingInt(each -> plan().paths(each).size()))
            .orElseThrow();
    List<RoutedPath> paths = plan().paths(demand);
    assertThat(paths).hasSizeGreaterThan(1);
    List<String> hops = new ArrayList<>();
    List<String> shares = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      for (Hop hop : paths.get(i).hops()) {
        hops.add(hop.from().name() + " → " + hop.to().name() + " " + PathPalette.color(i));
      }
      shares.add(Figures.percent(paths.get(i).flow() / demand.size()) + " " + PathPalette.color(i));
    }

    SiriusEditor diagram = paths(demand);

    inUi(
        () -> {
          assertThat(diagram.parts("PathNode")).hasSameSizeAs(plan().problem().nodes());
          assertThat(diagram.parts("Path")).hasSameSizeAs(paths);
          assertThat(diagram.parts("Hop"))
              .map(hop -> hop.ends() + " " + hop.color())
              .containsExactlyInAnyOrderElementsOf(hops);
          assertThat(diagram.parts("Hop"))
              .filteredOn(hop -> !hop.label().isEmpty())
              .map(hop -> hop.label() + " " + hop.color())
              .containsExactlyInAnyOrderElementsOf(shares);
          assertThat(diagram.parts("Backdrop"))
              .map(link -> link.color().hex())
              .map(Integer::decode)
              .containsOnly(0xC8CDD4);
        });
  }

  @Test
  void aSecondRunRefreshesOpenDiagramsAndKeepsADraggedNode() {
    SiriusEditor network = triangle();
    Point home = place(network, "Node", "C");
    network.drag(network.part("Node", "C"), -60, 40);
    waitUntil("C has moved", () -> !network.part("Node", "C").place().equals(home));
    Point dragged = place(network, "Node", "C");
    network.zoomTo(0.75);
    SiriusEditor big = paths(plan().problem().demands().get(0));
    paths(plan().problem().demands().get(1));
    assertThat(place(big, "PathNode", "C")).isEqualTo(dragged);

    run(
        "plan",
        file(
            "triangle.netplan",
            TRIANGLE
                .replace("B 12 Gbps", "B 6 Gbps")
                .replace("demand small: B -> D 1 Gbps", "node E at (800, 400)")
                .concat("link D -- E capacity 1 Gbps")));
    awaitRest();

    assertThat(plan().congestion()).isBetween(0.399, 0.401);
    expectLinksOfThePlan(network);
    expect(() -> big.labels("DemandTitle"), List.of("big: 6 Gbps from A to B on 2 paths"));
    assertThat(network.labels("Node")).containsExactlyInAnyOrder("A", "B", "C", "D", "E");
    assertThat(place(network, "Node", "C")).isEqualTo(dragged);
    assertThat(network.zoom()).isEqualTo(0.75);
    assertThat(ui(() -> page().getEditorReferences()))
        .extracting(IEditorReference::getTitle)
        .containsExactlyInAnyOrder("triangle.netplan", "Triangle network", "Paths of big");

    inUi(() -> page().closeEditor(network.editor(), false));
    inUi(() -> page().closeEditor(big.editor(), false));
    SiriusHooks.openNetwork();
    assertThat(place(inFront("Triangle network"), "Node", "C")).isEqualTo(dragged);
  }

  @Test
  void layersAndTheFilterChangeWhatIsShownAndOutlastARun() {
    SiriusEditor network = triangle();
    assertThat(network.labels("SplitDemand")).isEmpty();

    network.toggleLayer("Bottlenecks");
    expect(() -> sortedLabels(network), List.of("0%", "10%", "80%", "80%", "80%"));
    network.setFilter("HideQuietLinks", true);
    expect(() -> sortedLabels(network), List.of("80%", "80%", "80%"));
    network.toggleLayer("SplitDemands");
    expect(() -> network.labels("SplitDemand"), List.of("2 paths"));

    run("plan", file("triangle.netplan", TRIANGLE.replace("B 12 Gbps", "B 9 Gbps")));
    awaitRest();

    expect(() -> sortedLabels(network), List.of("60%", "60%", "60%"));
    network.setFilter("HideQuietLinks", false);
    expect(() -> sortedLabels(network), List.of("0%", "10%", "60%", "60%", "60%"));
    network.toggleLayer("Labels");
    expect(() -> sortedLabels(network), List.of("", "", "", "", ""));
    network.doubleClick(network.part("SplitDemand", "2 paths"));
    assertThat(inFront("Paths of big").labels("Path")).hasSize(2);
  }

  @Test
  void aLinkLeadsToTheDemandsOnIt() {
    SiriusEditor network = triangle();
    Part stub = network.part("Link", "10%");
    assertThat(ui(stub::tooltip)).isEqualTo("B → D (link stub)\n1 Gbps of 10 Gbps, 10.0%");

    network.doubleClick(stub);
    Shell demands = dialog("Demands on B → D");

    assertThat(Screen.rows(widgets(Table.class, demands).get(0)))
        .containsExactly("small | B | D | 1 Gbps | 1 Gbps | 1");
    click(demands, "Show Paths");
    SiriusEditor small = inFront("Paths of small");
    assertThat(small.labels("Path")).containsExactly("100.0%, 1 Gbps: B → D");

    small.doubleClick(small.part("PathNode", "B"));
    assertThat(Screen.rows(widgets(Table.class, dialog("Demands at B")).get(0)))
        .containsExactly(
            "big | A | B | 12 Gbps | 12 Gbps | 2", "small | B | D | 1 Gbps | 1 Gbps | 1");
  }

  @Test
  void aLargeNetworkOpensOnItsSitesAndLeadsToARouterAndItsTunnels() {
    StringBuilder text = new StringBuilder(TRIANGLE.replaceAll("policy.*\n", ""));
    for (int i = 0; i < 64; i++) {
      text.append("node r%d site s%d%n".formatted(i, i / 8));
      text.append("link r%d -- %s capacity 10 Gbps%n".formatted(i, i == 0 ? "D" : "r" + (i - 1)));
    }
    run("plan", file("large.netplan", text + "policy live { start from igp alpha 1 }"));

    SiriusHooks.openNetwork();
    SiriusEditor overview = inFront("Triangle overview");

    assertThat(overview.labels("Place"))
        .containsExactlyInAnyOrder(
            "A", "B", "C", "D", "s0", "s1", "s2", "s3", "s4", "s5", "s6", "s7");
    assertThat(overview.labels("Bundle")).contains("◆ 120% → 80%");
    assertThat(overview.zoom()).isGreaterThanOrEqualTo(0.75);

    overview.doubleClick(overview.part("Place", "s1"));
    assertThat(inFront("Site s1").labels("Place")).contains("s0", "r8", "r15", "s2").hasSize(10);

    overview.doubleClick(overview.part("Bundle", "◆ 120% → 80%"));
    click(dialog("Demands on A → B"), "Show Paths");
    SiriusEditor big = inFront("Paths of big");
    assertThat(big.labels("PathNode")).containsExactlyInAnyOrder("A", "B", "C");
    assertThat(big.labels("Path"))
        .containsExactlyInAnyOrder(
            "Tunnel, 66.7%, 8 Gbps: A → B",
            "Tunnel, 33.3%, 4 Gbps: A → C → B", "IGP, not used: A → B");
  }

  @Test
  void aDiagramOpensOnlyWhenTheOpenOnesHaveReloaded() {
    SiriusEditor network = triangle();
    SlowReload reload =
        new SlowReload(project().getFile("diagrams/triangle.aird"), ui(network::commands));

    SiriusHooks.open(plan().problem().demands().get(0));

    assertThat(reload.earlyCommands()).isZero();
    assertThat(inFront("Paths of big").labels("Path")).hasSize(2);
    expectLinksOfThePlan(network);
  }

  @Test
  void aReloadTouchesFiguresOnlyOnTheUiThread() throws Exception {
    SiriusEditor network = triangle();
    List<Thread> threads = network.watchDeactivation();

    paths(plan().problem().demands().get(0));

    assertThat(threads).containsOnly(ui(Thread::currentThread));
    expectLinksOfThePlan(network);
  }

  @Test
  void aDiagramThatTheCommandLineHasJustAddedOpens() throws Exception {
    SiriusEditor network = triangle();
    SiriusExport.write(plan(), project().getFolder("diagrams").getLocation().toPath(), "triangle");

    SiriusEditor big = paths(plan().problem().demands().get(0));

    assertThat(big.labels("Path")).hasSize(2);
    expectLinksOfThePlan(network);
  }

  @Test
  void aChangeThatKeepsTheTimeStampIsReadAllTheSame() throws Exception {
    SiriusEditor network = triangle();
    Path aird = project().getFile("diagrams/triangle.aird").getLocation().toPath();
    FileTime stamp = Files.getLastModifiedTime(aird);
    SiriusExport export = SiriusExport.read(aird.getParent(), "triangle");
    export.addDiagram(export.demand("big", 0));
    Files.setLastModifiedTime(aird, stamp);

    assertThat(paths(plan().problem().demands().get(0)).labels("Path")).hasSize(2);
    expectLinksOfThePlan(network);
  }

  @Test
  void deleteLeavesTheResultAlone() throws Exception {
    SiriusEditor network = triangle();
    IFile result = project().getFile("diagrams/triangle.netresult");
    String before = result.readString();

    network.delete(network.part("Node", "C"));
    network.delete(network.part("Link", "10%"));

    expectLinksOfThePlan(network);
    assertThat(ui(() -> network.editor().isDirty())).isFalse();
    assertThat(result.readString()).isEqualTo(before);
  }

  @Test
  void namesAreNotEvaluated() {
    String name = "aql:self.eContainer() + '<b>&'";
    SiriusEditor network =
        network(
            file("odd names.netplan", TRIANGLE.replaceAll("\\bC\\b", '"' + name + '"')),
            "Triangle");

    assertThat(network.labels("Node")).containsExactlyInAnyOrder("A", "B", name, "D");
  }

  /** Sirius has saved the sample's network diagram; the others are as the command wrote them. */
  @Test
  void storedFilesOfFormatOneOpenWhole() throws Exception {
    Path samples = Path.of(System.getProperty("simpol.root"), "org.simpol.design/test/format-1");
    file("atlantic.netresult", Files.readString(samples.resolve("atlantic.netresult")));
    IFile aird = file("atlantic.aird", Files.readString(samples.resolve("atlantic.aird")));

    SiriusEditor network = SiriusEditor.open(aird, "network");
    assertThat(network.labels("Node")).hasSize(6);
    assertThat(network.labels("Link")).hasSize(15).filteredOn("◆ 59%"::equals).hasSize(4);
    assertThat(place(network, "Node", "Halifax")).isEqualTo(new Point(325, 155));

    SiriusEditor video = SiriusEditor.open(aird, "d-video");
    assertThat(video.labels("PathNode")).hasSize(6);
    assertThat(video.labels("Hop"))
        .filteredOn(label -> !label.isEmpty())
        .containsExactlyInAnyOrder("66.4%", "25.8%", "7.8%");
  }

  @Test
  void siriusFindsNothingWrongInTheViewpoint() {
    // Sirius registers its validators as it starts.
    triangle();
    URI file = URI.createPlatformPluginURI("org.simpol.design/description/simpol.odesign", true);
    EObject viewpoints = new ResourceSetImpl().getResource(file, true).getContents().get(0);

    assertThat(complaints(viewpoints)).isEmpty();

    EObject diagram =
        viewpoints.eContents().stream()
            .flatMap(each -> each.eContents().stream())
            .filter(each -> each.eClass().getName().equals("DiagramDescription"))
            .findFirst()
            .orElseThrow();
    diagram.eSet(diagram.eClass().getEStructuralFeature("titleExpression"), "aql:self.nonsense");
    assertThat(complaints(viewpoints))
        .as("a planted fault")
        .anyMatch(it -> it.contains("nonsense"));
  }

  private static List<String> complaints(EObject viewpoints) {
    return Diagnostician.INSTANCE.validate(viewpoints).getChildren().stream()
        .map(Diagnostic::getMessage)
        .toList();
  }

  private static Plan plan() {
    return Results.get().result().orElseThrow().plan().orElseThrow();
  }

  private static SiriusEditor triangle() {
    return network(file("triangle.netplan", TRIANGLE), "Triangle");
  }

  private static SiriusEditor network(IFile file, String name) {
    run("plan", file);
    SiriusHooks.openNetwork();
    return inFront(name + " network");
  }

  private static SiriusEditor paths(Demand demand) {
    SiriusHooks.open(demand);
    return inFront("Paths of " + demand.name());
  }

  private static Point place(SiriusEditor diagram, String mapping, String node) {
    return ui(() -> diagram.part(mapping, node).place());
  }

  private static List<String> sortedLabels(SiriusEditor network) {
    return network.labels("Link").stream().sorted().toList();
  }

  private static void expectLinksOfThePlan(SiriusEditor network) {
    expect(
        () ->
            network.parts("Link").stream()
                .map(it -> it.ends() + " " + it.label() + " " + it.color() + " " + it.width())
                .sorted()
                .toList(),
        plan().problem().channels().stream().map(SiriusDiagramsTest::drawing).sorted().toList());
  }

  private static String drawing(Channel channel) {
    double utilization = plan().utilization(channel);
    UtilizationBand band = UtilizationBand.of(utilization);
    boolean bottleneck = plan().bottleneck().contains(channel);
    return "%s → %s %s%d%% %s %d"
        .formatted(
            channel.from().name(),
            channel.to().name(),
            bottleneck ? "◆ " : "",
            Math.round(100 * utilization),
            band.color(),
            band.width() + (bottleneck ? 4 : 0));
  }
}
