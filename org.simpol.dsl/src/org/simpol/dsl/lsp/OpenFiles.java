package org.simpol.dsl.lsp;

import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.log4j.Logger;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.Pair;
import org.eclipse.xtext.util.Tuples;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.Issue.IssueImpl;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.Span;

/**
 * A workspace of just the open files. A .netplan refers to no other, so there is no folder to scan
 * and no index to build, and a file is served wherever it lies. Checks run on a thread of their
 * own, so that no request waits for them.
 */
@Singleton
final class OpenFiles extends WorkspaceManager {
  private static final int PAUSE_MILLIS = 200;

  private final Map<URI, OpenFile> files = new ConcurrentHashMap<>();

  /** For each file, what its published issues were worked out from. */
  private final Map<URI, Checked> checked = new ConcurrentHashMap<>();

  private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor();
  private volatile Procedure2<? super URI, ? super Iterable<Issue>> publisher = (uri, issues) -> {};

  private record Checked(String text, List<String> tableStamps) {}

  @Override
  public void initialize(
      URI root, Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator cancel) {
    initialize(List.of(), issues, cancel);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the server stops.
  public void initialize(
      List<WorkspaceFolder> folders,
      Procedure2<? super URI, ? super Iterable<Issue>> issues,
      CancelIndicator cancel) {
    publisher = issues;
    checker.scheduleWithFixedDelay(this::checkChanges, 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  void stop() {
    checker.shutdownNow();
  }

  @Override
  public boolean isSupportsWorkspaceFolders() {
    return false;
  }

  @Override
  protected void refreshWorkspaceConfig(CancelIndicator cancel) {}

  @Override
  public Buildable didOpen(URI uri, Integer version, String text) {
    files.put(uri, new OpenFile(uri, new Document(version, text)));
    checked.remove(uri);
    return Buildable.NO_BUILD;
  }

  @Override
  public Buildable didChangeTextDocumentContent(
      URI uri, Integer version, Iterable<TextDocumentContentChangeEvent> changes) {
    for (TextDocumentContentChangeEvent change : changes) {
      files.computeIfPresent(
          uri, (unused, file) -> new OpenFile(uri, new Document(version, changed(file, change))));
    }
    return Buildable.NO_BUILD;
  }

  private static String changed(OpenFile file, TextDocumentContentChangeEvent change) {
    return change.getRange() == null
        ? change.getText()
        : Edit.apply(
            file.document().text(),
            List.of(new Edit(file.span(change.getRange()), change.getText())));
  }

  @Override
  public Buildable didClose(URI uri) {
    files.remove(uri);
    return Buildable.NO_BUILD;
  }

  @Override
  public Buildable didChangeFiles(List<URI> changed, List<URI> deleted) {
    return Buildable.NO_BUILD;
  }

  @Override
  public boolean isDocumentOpen(URI uri) {
    return files.containsKey(uri);
  }

  /** A file that is not open counts as empty. */
  @Override
  public Pair<Document, XtextResource> read(URI uri) {
    OpenFile file = files.getOrDefault(uri, new OpenFile(uri, new Document(0, "")));
    return Tuples.pair(file.content(), file);
  }

  /** Looking at the tables' dates needs no help from the editor, and not every editor gives any. */
  private void checkChanges() {
    for (URI uri : List.copyOf(checked.keySet())) {
      if (!files.containsKey(uri) && checked.remove(uri) != null) {
        publisher.apply(uri, List.of());
      }
    }
    files.forEach(
        (uri, file) -> {
          try {
            check(uri, file);
          } catch (RuntimeException e) {
            Logger.getLogger(OpenFiles.class).error("Cannot check " + uri, e);
          }
        });
  }

  private void check(URI uri, OpenFile file) {
    List<String> stamps =
        file.document().tables().stream()
            .map(Path::toFile)
            .map(table -> table.lastModified() + " " + table.length())
            .toList();
    Checked now = new Checked(file.document().text(), stamps);
    Checked before = checked.put(uri, now);
    if (!now.equals(before)) {
      // A document keeps the issues that it found, so a changed table calls for a new one.
      boolean tablesChanged = before != null && !before.tableStamps().equals(stamps);
      OpenFile fresh = tablesChanged ? new OpenFile(uri, file.content()) : file;
      files.replace(uri, file, fresh);
      List<Issue> issues =
          fresh.document().issues().stream().map(issue -> forXtext(issue, fresh)).toList();
      publisher.apply(uri, issues);
    }
  }

  private static Issue forXtext(org.simpol.dsl.model.Issue issue, OpenFile file) {
    Range range = file.range(new Span(issue.place().offset(), issue.place().length()));
    IssueImpl converted = new IssueImpl();
    converted.setCode(issue.code());
    converted.setMessage(issue.text());
    converted.setSeverity(
        switch (issue.severity()) {
          case ERROR -> Severity.ERROR;
          case WARNING -> Severity.WARNING;
          case NOTE -> Severity.INFO;
        });
    converted.setLineNumber(range.getStart().getLine() + 1);
    converted.setColumn(range.getStart().getCharacter() + 1);
    converted.setLineNumberEnd(range.getEnd().getLine() + 1);
    converted.setColumnEnd(range.getEnd().getCharacter() + 1);
    return converted;
  }
}
