package org.simpol.cli.lsp;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.Fix;
import org.simpol.dsl.ide.Span;
import org.simpol.dsl.ide.TableRename;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.model.files.TextFiles;

/** The requests that change a text: formatting, renaming and quick fixes. */
final class TextChanges {
  private TextChanges() {}

  static List<TextEdit> format(OpenFile file, Range range) {
    Span wanted = file.span(range);
    return file.edits(
        file.document().format().stream().filter(edit -> edit.span().touches(wanted)).toList());
  }

  /** Renames in the tables too, and warns of those where that cannot be done. */
  static WorkspaceEdit rename(OpenFile file, RenameParams params, Session session) {
    int offset = file.offset(params.getPosition());
    try {
      Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
      changes.put(file.uri(), file.edits(file.document().rename(offset, params.getNewName())));
      TableRename tables = file.document().renameInTables(offset, params.getNewName());
      for (Map.Entry<Path, List<Edit>> table : tables.edits().entrySet()) {
        String uri = table.getKey().normalize().toUri().toString();
        String text =
            new String(TextFiles.bytes(table.getKey()), StandardCharsets.UTF_8)
                .replaceFirst("^\uFEFF", "");
        changes.put(uri, new OpenFile(uri, text).edits(table.getValue()));
      }
      tables.leftBehind().forEach(session::warn);
      return new WorkspaceEdit(changes);
    } catch (BadInputException e) {
      throw Session.refusal(ResponseErrorCode.RequestFailed, e.messages().get(0).text());
    }
  }

  /** All our actions are quick fixes, so there are none if the editor wants only other kinds. */
  static List<Either<Command, CodeAction>> fixes(OpenFile file, CodeActionParams params) {
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    if (only != null && !only.contains(CodeActionKind.QuickFix) && !only.contains("")) {
      return List.of();
    }
    Span wanted = file.span(params.getRange());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Message message : file.document().issues()) {
      boolean marked = Span.of(message.place()).touches(wanted);
      for (Fix fix : marked ? file.document().fixes(message) : List.<Fix>of()) {
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(Diagnostics.of(message, file)));
        action.setEdit(edit(file, fix.edits()));
        actions.add(Either.forRight(action));
      }
    }
    return actions;
  }

  private static WorkspaceEdit edit(OpenFile file, List<Edit> edits) {
    return new WorkspaceEdit(Map.of(file.uri(), file.edits(edits)));
  }
}
