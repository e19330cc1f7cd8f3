package org.simpol.dsl.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.xtext.ide.server.ICapabilitiesContributor;
import org.eclipse.xtext.resource.impl.DefaultResourceServiceProvider;
import org.jspecify.annotations.Nullable;

/**
 * Where Xtext's server finds the language's {@code ide} services, each by the type that it
 * implements.
 */
final class IdeServices extends DefaultResourceServiceProvider implements ICapabilitiesContributor {
  private final Completions completions = new Completions();
  private final List<Object> services =
      List.of(completions, new Navigation(), new Outline(), new Presentation(), new Changes());

  @Override
  public <T> @Nullable T get(Class<T> type) {
    return type.isInstance(this)
        ? type.cast(this)
        : services.stream().filter(type::isInstance).map(type::cast).findFirst().orElse(null);
  }

  /** Takes back what Xtext offers for every language and this one has no use for. */
  @Override
  public ServerCapabilities contribute(ServerCapabilities server, InitializeParams params) {
    server.setSignatureHelpProvider(null);
    server.setWorkspaceSymbolProvider(false);
    server.setExecuteCommandProvider(null);
    server.getCompletionProvider().setTriggerCharacters(List.of("\""));
    completions.useSnippets(
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false));
    return server;
  }
}
