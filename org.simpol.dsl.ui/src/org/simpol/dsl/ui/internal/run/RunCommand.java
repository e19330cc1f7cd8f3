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
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;

/**
 * The commands and the Run As entries. plugin.xml says which one this is, after the class name: a
 * {@link Request.Kind}, or ASK to plan with a policy of the user's choice.
 */
public final class RunCommand extends AbstractHandler
    implements ILaunchShortcut, IExecutableExtension {
  private static final Pattern PLANNABLE =
      Pattern.compile("(?i).*\\.(netplan|graph|gml|graphml|brite)");

  private String mode = "PLAN";

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    mode = String.valueOf(data);
  }

  /** Runs the selected file; else the active editor's; else that of the result on show. */
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<Source> edited = Source.of(HandlerUtil.getActiveEditorInput(event));
    Optional<Source> shown = Results.get().result().map(Result::source);
    IWorkbenchPart part = HandlerUtil.getActivePart(event);
    boolean inOurView =
        part instanceof IViewPart && part.getSite().getId().startsWith("org.simpol.");
    run(
        Stream.of(
                selected(HandlerUtil.getCurrentSelection(event)),
                inOurView ? shown : edited,
                edited,
                shown)
            .flatMap(Optional::stream)
            .filter(source -> PLANNABLE.matcher(source.name()).matches())
            .findFirst());
    return null;
  }

  @Override
  public void launch(ISelection selection, String launchMode) {
    run(selected(selection));
  }

  @Override
  public void launch(IEditorPart editor, String launchMode) {
    run(Source.of(editor.getEditorInput()));
  }

  private void run(Optional<Source> source) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (source.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(), "SimPol", "Open or select a .netplan file to plan.");
    } else if (mode.equals("ASK")) {
      Runs.startAsking(window.getActivePage(), source.get());
    } else {
      Runs.start(window.getActivePage(), source.get(), Request.Kind.valueOf(mode));
    }
  }

  private static Optional<Source> selected(@Nullable ISelection selection) {
    return selection instanceof IStructuredSelection items
            && Adapters.adapt(items.getFirstElement(), IResource.class) instanceof IFile file
        ? Source.of(file)
        : Optional.empty();
  }
}
