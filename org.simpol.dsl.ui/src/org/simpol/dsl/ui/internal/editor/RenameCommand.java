package org.simpol.dsl.ui.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ide.Span;
import org.simpol.model.files.BadInputException;

/** Asks for a new name, and gives it to every mention of the one at the cursor. */
public final class RenameCommand extends EditorCommand {
  @Override
  void run(ITextEditor editor, NetplanDocument snapshot, ITextSelection selection) {
    int offset = selection.getOffset();
    Optional<Span> name = snapshot.nameAt(offset);
    if (name.isEmpty()) {
      refuse(editor, "Put the cursor on a name to rename it.");
      return;
    }
    String old = snapshot.text().substring(name.get().offset(), name.get().end());
    AtomicReference<List<Edit>> edits = new AtomicReference<>(List.of());
    IInputValidator validator =
        typed -> {
          try {
            edits.set(snapshot.rename(offset, typed));
            return null;
          } catch (BadInputException e) {
            edits.set(List.of());
            return e.messages().get(0).text();
          }
        };
    String question =
        "New name for "
            + LegacyActionTools.escapeMnemonics(old)
            + ":"
            + (snapshot.tables().isEmpty()
                ? ""
                : "\nTables that hold the name are changed too, and saved with this file.");
    InputDialog dialog =
        new InputDialog(editor.getSite().getShell(), "Rename", question, old, validator);
    if (dialog.open() == Window.OK) {
      new RenameEverywhere(editor, snapshot)
          .apply(offset, dialog.getValue(), Objects.requireNonNull(edits.get()));
    }
  }
}
