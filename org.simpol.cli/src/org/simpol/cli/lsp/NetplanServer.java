package org.simpol.cli.lsp;

import com.google.common.util.concurrent.Futures;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.simpol.dsl.ide.NetplanDocument;

/** The language server for one editor: its life from {@code initialize} to {@code exit}. */
public final class NetplanServer implements LanguageServer {
  private final Session session = new Session();
  private final OpenFiles files = new OpenFiles(session);
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

  private NetplanServer() {}

  /** Speaks the protocol until the editor says to exit or hangs up, and returns the exit code. */
  public static int serve(InputStream in, OutputStream out) {
    NetplanServer server = new NetplanServer();
    ExecutorService threads = server.session.threads();
    threads.execute(NetplanDocument::warmUp);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .setExceptionHandler(server.session::errorFor)
            .create();
    server.session.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(
        () -> {
          try {
            Futures.getUnchecked(listening);
          } finally {
            server.exit();
          }
        });
    Diagnostics diagnostics = new Diagnostics(server.files, launcher.getRemoteProxy());
    try {
      return server.exitCode.join();
    } finally {
      diagnostics.stop();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    session.start(params.getCapabilities());
    ServerCapabilities server = new ServerCapabilities();
    server.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    server.setCompletionProvider(new CompletionOptions(false, List.of("\"")));
    server.setHoverProvider(true);
    server.setDefinitionProvider(true);
    server.setReferencesProvider(true);
    server.setDocumentHighlightProvider(true);
    server.setDocumentSymbolProvider(true);
    server.setFoldingRangeProvider(true);
    server.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Presentation.legend(), true));
    server.setDocumentFormattingProvider(true);
    server.setDocumentRangeFormattingProvider(true);
    server.setCodeActionProvider(true);
    if (session.takes(
        client ->
            client.getRename() != null
                && Boolean.TRUE.equals(client.getRename().getPrepareSupport()))) {
      server.setRenameProvider(new RenameOptions(true));
    } else {
      server.setRenameProvider(true);
    }
    return CompletableFuture.completedFuture(
        new InitializeResult(server, new ServerInfo("simpol")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    session.shutDown();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitCode.complete(session.isShutDown() ? 0 : 1);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return files;
  }

  /** A .netplan refers to no other, so there is no workspace to know about. */
  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {}

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
    };
  }
}
