package org.simpol.cli.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.simpol.dsl.ide.Span;
import org.simpol.model.files.Message;

/**
 * Checks the open files on a thread of its own, so that no request waits for it, and publishes what
 * it finds. Looking at the tables' dates needs no help from the editor, and not all give any.
 */
final class Diagnostics {
  private static final int PAUSE_MILLIS = 200;

  /** What the published messages of a file were worked out from. */
  private record Checked(OpenFile file, List<String> tableStamps) {}

  private final Map<String, OpenFile> files;
  private final LanguageClient client;
  private final Map<String, Checked> checked = new HashMap<>();
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the server stops.
  Diagnostics(OpenFiles open, LanguageClient client) {
    files = open.byUri();
    this.client = client;
    thread.scheduleWithFixedDelay(this::checkChanges, 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  void stop() {
    thread.shutdown();
  }

  private void checkChanges() {
    for (String uri : List.copyOf(checked.keySet())) {
      if (!files.containsKey(uri)) {
        checked.remove(uri);
        publish(uri, List.of());
      }
    }
    for (OpenFile file : files.values()) {
      try {
        check(file);
      } catch (RuntimeException e) {
        Logger.getLogger("simpol").log(Level.SEVERE, "Cannot check " + file.uri(), e);
      }
    }
  }

  private void check(OpenFile file) {
    Checked now = new Checked(file, file.document().tableStamps());
    Checked before = checked.put(file.uri(), now);
    if (now.equals(before)) {
      return;
    }
    if (before != null && before.file() == file) {
      // A document keeps the messages that it found, so a changed table calls for a new one.
      files.replace(file.uri(), file, new OpenFile(file.uri(), file.document().text()));
    } else {
      publish(
          file.uri(), file.document().issues().stream().map(message -> of(message, file)).toList());
    }
  }

  private void publish(String uri, List<Diagnostic> diagnostics) {
    if (!thread.isShutdown()) {
      client.publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics));
    }
  }

  static Diagnostic of(Message message, OpenFile file) {
    DiagnosticSeverity severity =
        switch (message.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(
        file.range(Span.of(message.place())), message.text(), severity, "simpol", message.code());
  }
}
