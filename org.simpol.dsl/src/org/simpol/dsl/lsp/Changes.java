package org.simpol.dsl.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.Fix;
import org.simpol.dsl.ide.Span;
import org.simpol.dsl.model.Issue;

/** The requests that change a text: formatting, renaming and quick fixes. */
final class Changes extends FormattingService implements IRenameService2, ICodeActionService2 {
  @Override
  public List<TextEdit> format(
      Document content,
      XtextResource resource,
      DocumentFormattingParams params,
      CancelIndicator cancel) {
    OpenFile file = (OpenFile) resource;
    return file.edits(file.document().format());
  }

  @Override
  public List<TextEdit> format(
      Document content,
      XtextResource resource,
      DocumentRangeFormattingParams params,
      CancelIndicator cancel) {
    OpenFile file = (OpenFile) resource;
    Span wanted = file.span(params.getRange());
    return file.edits(
        file.document().format().stream().filter(edit -> touch(edit.span(), wanted)).toList());
  }

  @Override
  public @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameOptions options) {
    OpenFile file =
        file(options.getLanguageServerAccess(), options.getParams().getTextDocument().getUri());
    Span name = file.document().nameAt(file.offset(options.getParams().getPosition())).orElse(null);
    return name == null ? null : Either3.forFirst(file.range(name));
  }

  @Override
  public WorkspaceEdit rename(IRenameService2.Options options) {
    RenameParams params = options.getRenameParams();
    String uri = params.getTextDocument().getUri();
    OpenFile file = file(options.getLanguageServerAccess(), uri);
    try {
      return edit(
          uri,
          file,
          file.document().rename(file.offset(params.getPosition()), params.getNewName()));
    } catch (BadInputException e) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.RequestFailed, e.messages().get(0).text(), null));
    }
  }

  @Override
  public List<Either<Command, CodeAction>> getCodeActions(ICodeActionService2.Options options) {
    CodeActionParams params = options.getCodeActionParams();
    OpenFile file = file(options.getLanguageServerAccess(), options.getURI());
    Span wanted = file.span(params.getRange());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Issue issue : file.document().issues()) {
      Span marked = new Span(issue.place().offset(), issue.place().length());
      for (Fix fix : touch(marked, wanted) ? file.document().fixes(issue) : List.<Fix>of()) {
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setEdit(edit(options.getURI(), file, fix.edits()));
        actions.add(Either.forRight(action));
      }
    }
    return actions;
  }

  private static OpenFile file(ILanguageServerAccess access, String uri) {
    return access.doSyncRead(uri, context -> (OpenFile) context.getResource());
  }

  private static WorkspaceEdit edit(String uri, OpenFile file, List<Edit> edits) {
    return new WorkspaceEdit(Map.of(uri, file.edits(edits)));
  }

  private static boolean touch(Span a, Span b) {
    return a.offset() <= b.end() && b.offset() <= a.end();
  }
}
