package org.simpol.dsl.ui.internal.editor;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ide.TableRename;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.model.files.AtomicFiles;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.TextFiles;

/** Carries a rename into the tables of a network. They and its file are saved together. */
record RenameEverywhere(ITextEditor editor, NetplanDocument snapshot) {
  private static final String TITLE = "Rename";
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  void apply(int offset, String name, List<Edit> inText) {
    Shell shell = editor.getSite().getShell();
    Optional<String> unsaved = unsavedTable();
    if (unsaved.isPresent()) {
      MessageDialog.openWarning(
          shell, TITLE, "Save " + unsaved.get() + " first, so that it can be renamed in too.");
      return;
    }
    try {
      TableRename tables = inTables(offset, name);
      Map<Path, String> texts = editedTexts(tables);
      if (!Edits.apply(editor, snapshot, inText)) {
        return;
      }
      save(texts);
      if (!tables.leftBehind().isEmpty()) {
        MessageDialog.openWarning(shell, TITLE, String.join("\n", tables.leftBehind()));
      }
    } catch (InvocationTargetException e) {
      MessageDialog.openError(shell, TITLE, Source.describe(e.getTargetException()));
    } catch (BadInputException | IOException | CoreException e) {
      MessageDialog.openError(shell, TITLE, Source.describe(e));
    } catch (InterruptedException cancelled) {
      // Nothing has been changed.
    }
  }

  /** Tables are read from the disk, so an editor's changes would be lost. */
  private Optional<String> unsavedTable() {
    List<Path> tables = snapshot.tables().stream().map(Path::normalize).toList();
    return Views.editors().stream()
        .filter(ITextEditor::isDirty)
        .flatMap(other -> Source.of(other.getEditorInput()).stream())
        .filter(file -> tables.stream().anyMatch(file.path()::startsWith))
        .map(Source::name)
        .findFirst();
  }

  private TableRename inTables(int offset, String name)
      throws InvocationTargetException, InterruptedException {
    AtomicReference<TableRename> found = new AtomicReference<>();
    PlatformUI.getWorkbench()
        .getProgressService()
        .busyCursorWhile(monitor -> found.set(snapshot.renameInTables(offset, name)));
    return Objects.requireNonNull(found.get());
  }

  /** Fails before anything has changed, where a table cannot be read or written. */
  private static Map<Path, String> editedTexts(TableRename tables)
      throws BadInputException, IOException {
    Map<Path, String> texts = new LinkedHashMap<>();
    for (Map.Entry<Path, List<Edit>> table : tables.edits().entrySet()) {
      if (!Files.isWritable(table.getKey())) {
        throw new IOException(table.getKey() + " is read-only, so nothing was renamed.");
      }
      String text = new String(TextFiles.bytes(table.getKey()), StandardCharsets.UTF_8);
      String mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
      texts.put(table.getKey(), mark + Edit.apply(text.substring(mark.length()), table.getValue()));
    }
    return texts;
  }

  private void save(Map<Path, String> tables) throws IOException, CoreException {
    for (Map.Entry<Path, String> table : tables.entrySet()) {
      AtomicFiles.write(table.getKey(), table.getValue());
      IFile known = Source.of(table.getKey().normalize()).file().orElse(null);
      if (known != null) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
      }
    }
    if (!tables.isEmpty()) {
      editor.getSite().getPage().saveEditor(editor, false);
    }
  }
}
