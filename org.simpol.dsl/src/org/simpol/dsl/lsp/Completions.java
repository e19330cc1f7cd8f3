package org.simpol.dsl.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.simpol.dsl.ide.Proposal;
import org.simpol.dsl.ide.Span;

/** Completion, with templates as snippets where the editor takes them. */
final class Completions extends ContentAssistService {
  private volatile boolean snippets;

  void useSnippets(boolean supported) {
    snippets = supported;
  }

  @Override
  public CompletionList createCompletionList(
      Document content, XtextResource resource, CompletionParams params, CancelIndicator cancel) {
    OpenFile file = (OpenFile) resource;
    List<Proposal> proposals = file.document().complete(file.offset(params.getPosition()));
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal :
        proposals.subList(0, Math.min(proposals.size(), DEFAULT_PROPOSALS_LIMIT))) {
      CompletionItem item = item(proposal, file);
      item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
      items.add(item);
    }
    return new CompletionList(items.size() < proposals.size(), items);
  }

  private CompletionItem item(Proposal proposal, OpenFile file) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setDetail(proposal.detail());
    item.setKind(
        switch (proposal.kind()) {
          case KEYWORD -> CompletionItemKind.Keyword;
          case TEMPLATE -> CompletionItemKind.Snippet;
          case NODE -> CompletionItemKind.Variable;
          case LINK -> CompletionItemKind.Reference;
          case TAG -> CompletionItemKind.EnumMember;
          case UNIT -> CompletionItemKind.Unit;
          case FILE -> CompletionItemKind.File;
        });
    Span typed = proposal.edit().span();
    // Editors filter by what is typed, opening quote and all.
    boolean quoted = typed.length() > 0 && file.document().text().startsWith("\"", typed.offset());
    item.setFilterText(quoted ? '"' + proposal.label() : proposal.label());
    boolean snippet = snippets && !proposal.fields().isEmpty();
    item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(file.range(typed), snippet ? snippet(proposal) : proposal.edit().text())));
    return item;
  }

  private static String snippet(Proposal proposal) {
    StringBuilder snippet = new StringBuilder(proposal.edit().text());
    int start = proposal.edit().span().offset();
    for (int number = proposal.fields().size(); number > 0; number--) {
      Span field = proposal.fields().get(number - 1);
      snippet.insert(field.end() - start, '}').insert(field.offset() - start, "${" + number + ":");
    }
    return snippet.toString();
  }
}
