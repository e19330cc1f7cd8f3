package org.simpol.dsl.ui.internal.common;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;

/**
 * A file to plan.
 *
 * @param file the same file as the workspace knows it, unless it lies outside
 */
public record Source(Path path, Optional<IFile> file) {

  public static Optional<Source> of(IFile file) {
    return Optional.ofNullable(file.getLocation())
        .map(at -> new Source(at.toPath(), Optional.of(file)));
  }

  public static Source of(Path path) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return new Source(path, Optional.ofNullable(root.getFileForLocation(IPath.fromPath(path))));
  }

  /** The file that an editor shows, if it is on the local disk. */
  public static Optional<Source> of(@Nullable IEditorInput input) {
    IFile file = Adapters.adapt(input, IFile.class);
    if (file != null) {
      return of(file);
    }
    return input instanceof IURIEditorInput outside && "file".equals(outside.getURI().getScheme())
        ? Optional.of(of(Path.of(outside.getURI())))
        : Optional.empty();
  }

  /** "europe.netplan, line 3: what is wrong". */
  public static String describe(Message message) {
    String line = message.line() == 0 ? "" : ", line " + message.line();
    return new File(message.file()).getName() + line + ": " + WorkbenchWords.of(message.text());
  }

  /** Every error of a refused input, a line each; else the failure's own words. */
  public static String describe(Throwable failure) {
    return failure instanceof BadInputException bad
        ? bad.messages().stream()
            .filter(Message::isError)
            .map(Source::describe)
            .collect(Collectors.joining("\n"))
        : String.valueOf(failure.getMessage());
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }

  public boolean isNetplan() {
    return isNetplanName(name());
  }

  public static boolean isNetplanName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".netplan");
  }

  public boolean isShownIn(IEditorPart editor) {
    return of(editor.getEditorInput()).filter(shown -> shown.path.equals(path)).isPresent();
  }

  /** Whether an editor has the file. For the UI thread. */
  public boolean isOpen() {
    return Views.editors().stream().anyMatch(this::isShownIn);
  }

  /** Opens and activates the file's editor. */
  public Optional<ITextEditor> open(IWorkbenchPage page) {
    try {
      IEditorPart editor =
          file.isPresent()
              ? IDE.openEditor(page, file.get(), true)
              : IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(path.toUri()));
      return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }
}
