package org.simpol.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.simpol.dsl.ide.Proposal;
import org.simpol.dsl.ide.Span;

/** Completion, with templates as snippets where the editor takes them. */
final class CompletionItems {
  private static final int MOST = 1000;

  private CompletionItems() {}

  static CompletionList at(OpenFile file, Position caret, Session session) {
    boolean snippets =
        session.takes(
            client ->
                Optional.ofNullable(client.getCompletion())
                    .map(CompletionCapabilities::getCompletionItem)
                    .map(CompletionItemCapabilities::getSnippetSupport)
                    .orElse(false));
    List<Proposal> proposals = file.document().complete(file.offset(caret));
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals.subList(0, Math.min(proposals.size(), MOST))) {
      CompletionItem item = item(proposal, file, snippets);
      item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
      items.add(item);
    }
    return new CompletionList(items.size() < proposals.size(), items);
  }

  private static CompletionItem item(Proposal proposal, OpenFile file, boolean snippets) {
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
