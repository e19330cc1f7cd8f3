package org.simpol.dsl.ui.internal.ask;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.editor.Rewrite;
import org.simpol.model.Units;
import org.simpol.solver.Link;
import org.simpol.solver.Problem;

/** Asks for a link's new capacity or metric, and writes it into the text. */
final class LinkDialogs {
  private LinkDialogs() {}

  static void askForCapacity(IWorkbenchPage page, Source source, Problem problem, Link link) {
    String now = problem.hasUnits() ? Units.rate(link.capacity()) : Units.plain(link.capacity());
    Predicate<String> hasRightUnit = typed -> typed.matches(".*\\p{L}") == problem.hasUnits();
    ask(
            page,
            "Capacity",
            link,
            now,
            typed ->
                Units.parseRate(typed).orElse(0) > 0 && hasRightUnit.test(typed.strip())
                    ? null
                    : "Give a rate above zero, such as " + now + ".")
        .map(typed -> Map.of(link.name(), Units.parseRate(typed).orElseThrow()))
        .ifPresent(
            capacity ->
                new Rewrite("Change Capacity", source, text -> text.setCapacities(capacity))
                    .apply(page));
  }

  static void askForMetric(IWorkbenchPage page, Source source, Link link) {
    ask(
            page,
            "Metric",
            link,
            Units.plain(link.metric()),
            typed ->
                typed.strip().matches("\\d{1,15}(\\.\\d{1,9})?") && Double.parseDouble(typed) > 0
                    ? null
                    : "Give a number above zero.")
        .map(Double::parseDouble)
        .ifPresent(
            metric ->
                new Rewrite("Change Metric", source, text -> text.setMetric(link.name(), metric))
                    .apply(page));
  }

  private static Optional<String> ask(
      IWorkbenchPage page, String what, Link link, String now, IInputValidator validator) {
    String question = LegacyActionTools.escapeMnemonics(what + " of link " + link.name() + ":");
    InputDialog dialog =
        new InputDialog(
            page.getWorkbenchWindow().getShell(), "Change " + what, question, now, validator);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }
}
