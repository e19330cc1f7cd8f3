package org.simpol.dsl.ui.internal.run;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.dsl.ui.internal.results.Question;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.report.analysis.Analysis;

/**
 * The commands and the Run As entries. plugin.xml says which one this is, after the class name: the
 * id of an {@link Analysis.Choice}, or "ask" to plan with a policy of the user's choice.
 */
public final class RunCommand extends AbstractHandler
    implements ILaunchShortcut, IExecutableExtension {
  private static final Pattern PLANNABLE =
      Pattern.compile("(?i).*\\.(netplan|graph|gml|graphml|brite)");

  private String mode = "plan";

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    mode = String.valueOf(data);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    run(atHand(), mode);
    return null;
  }

  /** The selected file; else the active editor's; else that of the result on show. */
  static Optional<Source> atHand() {
    IWorkbenchPage page = Views.activePage();
    Optional<Source> edited =
        Optional.ofNullable(page.getActiveEditor()).flatMap(e -> Source.of(e.getEditorInput()));
    Optional<Source> shown = Results.get().request().map(Request::source);
    boolean inOurView =
        page.getActivePart() instanceof IViewPart view
            && view.getSite().getId().startsWith("org.simpol.");
    return Stream.of(selected(page.getSelection()), inOurView ? shown : edited, edited, shown)
        .flatMap(Optional::stream)
        .filter(source -> PLANNABLE.matcher(source.name()).matches())
        .findFirst();
  }

  @Override
  public void launch(ISelection selection, String launchMode) {
    run(selected(selection), mode);
  }

  @Override
  public void launch(IEditorPart editor, String launchMode) {
    run(Source.of(editor.getEditorInput()), mode);
  }

  static void run(Optional<Source> source, String mode) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (source.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(), "SimPol", "Open or select a .netplan file to plan.");
    } else if (mode.equals("ask")) {
      Runs.startAsking(
          window.getActivePage(), Results.get().of(source.get()).request().asking(Question.PLAN));
    } else {
      Analysis.CHOICES.stream()
          .filter(choice -> choice.id().equals(mode))
          .forEach(
              choice ->
                  Runs.start(
                      window.getActivePage(),
                      Results.get().of(source.get()).request().asking(Question.of(choice))));
    }
  }

  private static Optional<Source> selected(@Nullable ISelection selection) {
    return selection instanceof IStructuredSelection items
            && Adapters.adapt(items.getFirstElement(), IResource.class) instanceof IFile file
        ? Source.of(file)
        : Optional.empty();
  }
}
