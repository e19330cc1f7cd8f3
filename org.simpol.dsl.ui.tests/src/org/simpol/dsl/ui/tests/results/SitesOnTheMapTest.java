package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.dialog;
import static org.simpol.dsl.ui.tests.Workbench.execute;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.later;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.view;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;
import static org.simpol.dsl.ui.tests.Workbench.widgets;
import static org.simpol.dsl.ui.tests.results.Screen.isDrawn;
import static org.simpol.dsl.ui.tests.results.Screen.pointAt;
import static org.simpol.dsl.ui.tests.results.Screen.run;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.dsl.ui.tests.Workbench;
import org.simpol.dsl.ui.tests.WorkbenchTest;
import org.simpol.report.diagram.MapPlace;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.UtilizationBand;

@WorkbenchTest
class SitesOnTheMapTest {
  private static final List<String> CITIES =
      List.of("Oslo", "Bern", "Rome", "Riga", "Graz", "Cork");

  @Test
  void drawsALargeNetworkAsItsSitesAndOpensOne() {
    run("plan", file("cities.netplan", ringOfCities()));

    // The bottleneck's ends stand apart from their sites.
    List<String> sites = places();
    assertThat(sites).containsAll(CITIES).contains("Oslo0", "Bern0").hasSize(CITIES.size() + 2);
    // Of the two links from Rome to Riga, the fuller gives the colour.
    assertThat(isDrawn("Rome0", "Riga0", UtilizationBand.MODERATE.color())).isTrue();

    Point oslo = pointAt("Oslo7", "Bern7", 0);
    Screen.mouse(SWT.MouseDown, oslo);
    Screen.mouse(SWT.MouseUp, oslo);

    assertThat(places()).contains("Oslo0", "Oslo14").doesNotContain("Rome7");
    Event escape = new Event();
    escape.character = SWT.ESC;
    escape.keyCode = SWT.ESC;
    inUi(() -> Screen.canvas().notifyListeners(SWT.KeyDown, escape));
    assertThat(places()).isEqualTo(sites);
  }

  @Test
  void findingANodeOpensItsSite() {
    run("plan", file("cities.netplan", ringOfCities()));
    view(Views.ROUTES);

    later(() -> execute("org.eclipse.ui.edit.findReplace"));
    Shell find = dialog("Find on the Map");
    inUi(() -> widgets(Text.class, find).get(0).setText("node rome7"));
    expect(() -> widgets(Table.class, find).get(0).getItemCount(), 1);
    Workbench.click(find, "OK");

    waitUntil("Rome is open", () -> places().contains("Rome7"));
  }

  private static List<String> places() {
    return ui(
        () -> Screen.canvas().view().orElseThrow().places().stream().map(MapPlace::name).toList());
  }

  /** Each city is a star of 15 nodes. One link from Oslo is 80% full, and one from Rome 60%. */
  private static String ringOfCities() {
    StringBuilder text = new StringBuilder("demand Oslo0 -> Bern0 8 Gbps max hops 1\n");
    text.append("demand Rome1 -> Riga1 6 Gbps max hops 1\n");
    for (int city = 0; city < CITIES.size(); city++) {
      String name = CITIES.get(city);
      for (int node = 0; node < 15; node++) {
        text.append("node %s%d site %s\n".formatted(name, node, name));
        if (node > 0) {
          text.append("link %s0 -- %s%d capacity 10 Gbps\n".formatted(name, name, node));
        }
        if (node < 2) {
          String next = CITIES.get((city + 1) % CITIES.size());
          text.append("link %s%d -- %s%d capacity 10 Gbps\n".formatted(name, node, next, node));
        }
      }
    }
    return text.toString();
  }
}
