package org.simpol.dsl.ui.internal.ask;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;
import org.simpol.dsl.ui.internal.common.Icons;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.results.Subjects;
import org.simpol.dsl.ui.internal.results.TakenDown;
import org.simpol.dsl.ui.internal.run.Runs;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.solver.Link;
import org.simpol.solver.Problem;

/** The menu of a link or a node, on the map and in the tables. */
public final class SubjectMenu {
  private final IWorkbenchPage page = Views.activePage();
  private final IMenuManager menu;
  private final Request request;

  private SubjectMenu(IMenuManager menu, Request request) {
    this.menu = menu;
    this.request = request;
  }

  public static void fill(IMenuManager menu, Subject subject) {
    Results results = Results.get();
    results
        .drawing()
        .ifPresent(
            map ->
                new SubjectMenu(menu, results.request().orElseThrow())
                    .add(subject, map.state().problem()));
  }

  private void add(Subject subject, Problem problem) {
    TakenDown outage = request.outage();
    String name = Subjects.nameOf(subject);
    if (subject instanceof Subject.OfChannel picked
        && Subjects.in(problem, subject) != Subject.NOTHING) {
      Link link = picked.channel().link();
      // A name such as Link_313 does not say which of a bundle was hit.
      Action ends = Icons.action(literal(RouteNames.direction(picked.channel())), () -> {});
      ends.setEnabled(false);
      menu.add(ends);
      if (!outage.links().contains(name)) {
        whatIf("Take Link " + name + " Down", outage.toggleLink(name));
      }
      edit(
          "Change Capacity…",
          () -> LinkDialogs.askForCapacity(page, request.source(), problem, link));
      edit("Change Metric…", () -> LinkDialogs.askForMetric(page, request.source(), link));
      listDemands(subject);
    } else if (subject instanceof Subject.OfNode) {
      if (!outage.nodes().contains(name)) {
        whatIf("Take Node " + name + " Down", outage.toggleNode(name));
      }
      listDemands(subject);
    }
    menu.add(new Separator());
    outage.links().stream()
        .sorted()
        .forEach(down -> whatIf("Bring Link " + down + " Back", outage.toggleLink(down)));
    outage.nodes().stream()
        .sorted()
        .forEach(down -> whatIf("Bring Node " + down + " Back", outage.toggleNode(down)));
    if (outage.links().size() + outage.nodes().size() > 1) {
      whatIf("Bring All Back", TakenDown.NONE);
    }
    menu.add(new Separator());
  }

  private void whatIf(String label, TakenDown outage) {
    menu.add(Icons.action(literal(label), () -> Runs.whatIf(page, request, outage)));
  }

  private void edit(String label, Runnable work) {
    Action item = Icons.action(label, work);
    item.setEnabled(request.source().isNetplan());
    menu.add(item);
  }

  /** The pick turns the Results view to its demands. They are known only from a plan. */
  private void listDemands(Subject subject) {
    menu.add(
        Icons.action(
            "List Its Demands",
            () -> {
              Views.show(page, Views.RESULTS);
              Results.get().pick(Subject.NOTHING, this);
              Results.get().pick(subject, Results.TO_DETAILS);
              if (Results.get().result().isEmpty()) {
                Runs.whatIf(page, request, request.outage());
              }
            }));
  }

  /** JFace would take what follows an ampersand or an @ for a key. */
  private static String literal(String label) {
    return LegacyActionTools.escapeMnemonics(label) + (label.contains("@") ? "\t" : "");
  }
}
