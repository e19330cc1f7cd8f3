package org.simpol.cli.lsp;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Where the conversation with the editor stands, and what the editor can do. */
final class Session {
  private final ExecutorService threads =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());
  private volatile @Nullable TextDocumentClientCapabilities client;
  private volatile boolean shutDown;
  private volatile Consumer<MessageParams> window = message -> {};

  ExecutorService threads() {
    return threads;
  }

  void connect(LanguageClient editor) {
    window = editor::showMessage;
  }

  void warn(String text) {
    window.accept(new MessageParams(MessageType.Warning, text));
  }

  void start(@Nullable ClientCapabilities capabilities) {
    if (client != null) {
      throw refusal(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
    }
    client =
        Optional.ofNullable(capabilities)
            .map(ClientCapabilities::getTextDocument)
            .orElseGet(TextDocumentClientCapabilities::new);
  }

  void shutDown() {
    requireRunning();
    shutDown = true;
  }

  boolean isShutDown() {
    return shutDown;
  }

  boolean isRunning() {
    return client != null && !shutDown;
  }

  void requireRunning() {
    objection()
        .ifPresent(
            error -> {
              throw new ResponseErrorException(error);
            });
  }

  /** Why no request can be served now. */
  private Optional<ResponseError> objection() {
    if (shutDown) {
      return Optional.of(
          new ResponseError(
              ResponseErrorCode.InvalidRequest, "The server has been shut down.", null));
    } else if (client == null) {
      return Optional.of(
          new ResponseError(
              ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.", null));
    }
    return Optional.empty();
  }

  /** LSP4J throws for a request that we do not serve, which is no internal error. */
  ResponseError errorFor(Throwable fault) {
    if (Throwables.getRootCause(fault) instanceof UnsupportedOperationException unserved
        && unserved.getStackTrace()[0].getClassName().startsWith("org.eclipse.lsp4j.services.")) {
      return objection()
          .orElse(
              new ResponseError(
                  ResponseErrorCode.MethodNotFound, "SimPol does not serve this request.", null));
    }
    return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(fault);
  }

  boolean takes(Predicate<TextDocumentClientCapabilities> feature) {
    return Optional.ofNullable(client).filter(feature).isPresent();
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String text) {
    return new ResponseErrorException(new ResponseError(code, text, null));
  }
}
