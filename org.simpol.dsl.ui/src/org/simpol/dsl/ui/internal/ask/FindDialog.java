package org.simpol.dsl.ui.internal.ask;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.results.Subjects;
import org.simpol.report.RouteNames;
import org.simpol.report.Subject;
import org.simpol.solver.Problem;

/** Finds a node or a link of the map by a part of its name, and picks it. */
public final class FindDialog extends ElementListSelectionDialog {
  private FindDialog(Shell shell, Problem problem) {
    super(shell, LabelProvider.createTextProvider(subject -> label((Subject) subject)));
    setTitle("Find on the Map");
    setMessage("Part of the name of a node, or of a link or its ends:");
    setHelpAvailable(false);
    setElements(
        Stream.<Subject>concat(
                problem.nodes().stream().map(Subject.OfNode::new),
                problem.channels().stream().map(Subject.OfChannel::new))
            .toArray());
  }

  public static void ask(Shell shell) {
    Results.get()
        .drawing()
        .map(map -> new FindDialog(shell, map.state().problem()))
        .filter(dialog -> dialog.open() == OK && dialog.getFirstResult() != null)
        .ifPresent(
            dialog -> {
              // Finding what is picked already must bring it into sight again.
              Results.get().pick(Subject.NOTHING, dialog);
              Results.get().pick((Subject) dialog.getFirstResult(), dialog);
            });
  }

  @Override
  protected FilteredList createFilteredList(Composite parent) {
    FilteredList list = super.createFilteredList(parent);
    list.setComparator(
        Comparator.comparing((String label) -> label.startsWith("link "))
            .thenComparing(String.CASE_INSENSITIVE_ORDER));
    list.setFilterMatcher(
        new FilteredList.FilterMatcher() {
          private List<String> words = List.of();

          @Override
          public void setFilter(String pattern, boolean ignoreCase, boolean ignoreWildCards) {
            words = List.of(pattern.toLowerCase(Locale.ROOT).split("\\s+"));
          }

          @Override
          public boolean match(Object subject) {
            return words.stream()
                .allMatch(label((Subject) subject).toLowerCase(Locale.ROOT)::contains);
          }
        });
    return list;
  }

  private static String label(Subject subject) {
    return subject instanceof Subject.OfChannel picked
        ? "link " + RouteNames.direction(picked.channel()) + "  (" + Subjects.nameOf(subject) + ")"
        : "node " + Subjects.nameOf(subject);
  }
}
