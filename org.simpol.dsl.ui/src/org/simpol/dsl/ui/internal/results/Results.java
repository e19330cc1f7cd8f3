package org.simpol.dsl.ui.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.report.view.Caption;

/**
 * The latest result and what is picked in it. Any thread may read; only the UI thread makes
 * changes, and tells the listeners.
 */
public final class Results {
  private static final Results INSTANCE = new Results();

  /** Follows the state, on the UI thread. */
  public interface Listener {
    /** Another result is shown, or none. */
    default void resultChanged() {}

    /** Something else is picked. {@code origin} did it, and need not follow. */
    default void picked(Object origin) {}

    /** The run under way, the notice or the staleness has changed. */
    default void statusChanged() {}
  }

  /** A run under way. */
  public record Activity(String text, double fraction, Runnable cancel) {}

  private final ListenerList<Listener> listeners = new ListenerList<>();
  private final ChangeWatch watch = new ChangeWatch(this);
  private final EditorLink editorLink = new EditorLink(this);
  private volatile Optional<Result> result = Optional.empty();
  private volatile Pick pick = Pick.NOTHING;
  private volatile Optional<Activity> activity = Optional.empty();
  private volatile Optional<Notice> notice = Optional.empty();
  private volatile boolean stale;

  private Results() {
    listeners.add(new Overloads(this));
    listeners.add(editorLink);
  }

  public static Results get() {
    return INSTANCE;
  }

  /** Shows a notice, from any thread. */
  public static void tell(Notice notice) {
    UiThread.later(() -> get().setNotice(Optional.of(notice)));
  }

  /** Tells a listener of every change, for as long as its widget lives. */
  public void listen(Widget owner, Listener listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  public Optional<Result> result() {
    return result;
  }

  public Pick pick() {
    return pick;
  }

  public Optional<Activity> activity() {
    return activity;
  }

  public Optional<Notice> notice() {
    return notice;
  }

  /** Whether the result's files have changed since its run. */
  public boolean isStale() {
    return stale;
  }

  /** The load of each direction of a link, in words, if the latest result is that file's. */
  public List<String> loadsOf(Path file, String linkName) {
    return result.filter(shown -> shown.source().path().equals(file)).map(Result::plan).stream()
        .flatMap(
            plan ->
                plan.problem().channels().stream()
                    .filter(channel -> channel.link().name().equals(linkName))
                    .map(
                        channel ->
                            Caption.of(plan.problem(), channel, plan.load(channel)).detail()))
        .toList();
  }

  /** Shows a result, or none. Another point of the same trade-off keeps the pick. */
  public void show(Optional<Result> shown) {
    if (result.map(Result::reading).orElse(null) != shown.map(Result::reading).orElse(null)) {
      pick = Pick.NOTHING;
      stale = false;
    }
    result = shown;
    watch.schedule();
    listeners.forEach(Listener::resultChanged);
    listeners.forEach(Listener::statusChanged);
  }

  public void pick(Pick picked, Object origin) {
    if (!picked.equals(pick)) {
      pick = picked;
      listeners.forEach(listener -> listener.picked(origin));
    }
  }

  public void setActivity(Optional<Activity> value) {
    activity = value;
    listeners.forEach(Listener::statusChanged);
  }

  public void setNotice(Optional<Notice> value) {
    notice = value;
    listeners.forEach(Listener::statusChanged);
  }

  void setStale(boolean value) {
    stale = value;
    listeners.forEach(Listener::statusChanged);
  }

  /** Opens the editor at what is picked. */
  public void openPick(IWorkbenchPage page) {
    editorLink.open(page);
  }
}
