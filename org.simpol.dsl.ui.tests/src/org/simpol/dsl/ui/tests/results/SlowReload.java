package org.simpol.dsl.ui.tests.results;

import static org.simpol.dsl.ui.tests.Workbench.later;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.emf.common.command.CommandStack;

/**
 * Makes the editors lose the race after the next reload of an .aird. Sirius reloads in the thread
 * that changed the file, and leaves the editors to follow on the UI thread. This keeps the UI
 * thread at that work until the other thread can go no further without it.
 */
final class SlowReload implements IResourceChangeListener {
  private final IFile aird;
  private final CommandStack commands;
  private final CompletableFuture<Integer> early = new CompletableFuture<>();

  SlowReload(IFile aird, CommandStack commands) {
    this.aird = aird;
    this.commands = commands;
    aird.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  /** Sirius listens first, so it has reloaded by now. */
  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (event.getDelta().findMember(aird.getFullPath()) == null) {
      return;
    }
    aird.getWorkspace().removeResourceChangeListener(this);
    Thread writer = Thread.currentThread();
    AtomicInteger given = new AtomicInteger();
    commands.addCommandStackListener(
        change -> given.addAndGet(Thread.currentThread().equals(writer) ? 1 : 0));
    later(
        () -> {
          waitUntil("the writer needs the UI thread", () -> waitsForUi(writer));
          early.complete(given.get());
        });
  }

  /** How many commands that thread gave before the editors had followed. */
  int earlyCommands() {
    waitUntil("the editors have followed", early::isDone);
    return early.join();
  }

  private static boolean waitsForUi(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(call -> call.toString().matches(".*(CountDownLatch.await|syncExec)\\(.*"));
  }
}
