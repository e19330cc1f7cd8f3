package org.simpol.dsl.ui.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.model.files.Message.Severity;
import org.simpol.report.Caption;
import org.simpol.report.Subject;

/**
 * The file that the views are turned to, its latest result and what is picked in it. Any thread may
 * read; only the UI thread makes changes, and tells the listeners.
 */
public final class Results {
  /** The origin of a pick whose details the user has asked for. */
  public static final Object TO_DETAILS = new Object();

  private static final Results INSTANCE = new Results();

  /** Follows the state, on the UI thread. */
  public interface Listener {
    /** Another result is shown, or none. */
    default void resultChanged() {}

    /** The map has something new to draw ahead of a result. */
    default void previewChanged() {}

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
  private final Map<Path, FileState> files = new ConcurrentHashMap<>();
  private volatile Optional<FileState> current = Optional.empty();
  private volatile Subject pick = Subject.NOTHING;
  private volatile Optional<Activity> activity = Optional.empty();

  private volatile boolean stale;
  private volatile boolean catchingUp;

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

  /** Tells a listener of every change. */
  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /** The same, for as long as its widget lives. */
  public void listen(Widget owner, Listener listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  public FileState of(Source source) {
    return files.computeIfAbsent(source.path(), path -> new FileState(source));
  }

  /** The last request for the file that the views are turned to. */
  public Optional<Request> request() {
    return current.map(FileState::request);
  }

  public Optional<Result> result() {
    return current.flatMap(file -> file.result);
  }

  public Optional<Drawing> drawing() {
    return current.flatMap(file -> file.preview).or(() -> result().flatMap(Result::drawing));
  }

  /** The pick as the map needs it, whose network may be ahead of the result's. */
  public Subject pickOnMap() {
    return current
        .flatMap(file -> file.preview)
        .map(map -> Subjects.in(map.state().problem(), pick))
        .orElse(pick);
  }

  public Subject pick() {
    return pick;
  }

  public Optional<Activity> activity() {
    return activity;
  }

  public Optional<Notice> notice() {
    return current.flatMap(file -> file.notice);
  }

  /** Whether the result's files have changed since its run. */
  public boolean isStale() {
    return stale;
  }

  /** The load of each direction of a link, in words, if the latest result is that file's. */
  public List<String> loadsOf(Path file, String linkName) {
    return result()
        .filter(shown -> shown.source().path().equals(file))
        .flatMap(Result::plan)
        .stream()
        .flatMap(
            plan ->
                plan.problem().channels().stream()
                    .filter(channel -> channel.link().name().equals(linkName))
                    .map(
                        channel ->
                            Caption.of(plan.problem(), channel, plan.load(channel)).detail()))
        .toList();
  }

  /** Turns the views to a file. */
  public void turnTo(Source source) {
    FileState file = of(source);
    if (!current.equals(Optional.of(file))) {
      current = Optional.of(file);
      pick = Subject.NOTHING;
      changed();
    }
  }

  /** Turns the views to a request's file, and remembers the request. */
  public void begin(Request request) {
    of(request.source()).request = request;
    of(request.source()).notice = Optional.empty();
    turnTo(request.source());
    listeners.forEach(Listener::statusChanged);
  }

  /** Gives a file its new result. What was picked stays so, if it is still there. */
  public void show(Result result) {
    FileState file = of(result.source());
    file.request = result.request();
    file.result = Optional.of(result);
    file.lastResult = file.result;
    file.preview = Optional.empty();
    file.notice = Optional.empty();
    changed(file);
  }

  /** Draws a file's network until it has a new result. */
  public void preview(Source source, Drawing drawing) {
    of(source).preview = Optional.of(drawing);
    if (current.equals(Optional.of(of(source)))) {
      listeners.forEach(Listener::previewChanged);
    }
  }

  /**
   * Says why a run has no result. After an error the earlier one goes, as it could pass for it, and
   * the map shows the bare network if that could be read.
   */
  public void fail(Source source, Notice notice, Optional<Drawing> network) {
    FileState file = of(source);
    file.notice = Optional.of(notice);
    if (notice.severity() == Severity.ERROR) {
      file.result = Optional.empty();
      file.preview = network;
    } else if (file.hasResult()) {
      file.preview = Optional.empty();
    }
    changed(file);
  }

  /** Drops all that is known of the files that pass a test. */
  public void forget(Predicate<Source> unwanted) {
    files.values().removeIf(file -> unwanted.test(file.request.source()));
    if (current.filter(file -> !files.containsValue(file)).isPresent()) {
      current = Optional.empty();
      changed();
    }
  }

  /** Picks something, or shows the variant of the result that it stands for. */
  public void pick(Subject picked, Object origin) {
    Optional<Result> variant =
        result().flatMap(shown -> shown.report().variants().apply(picked).map(shown::showing));
    if (variant.isPresent()) {
      show(variant.get());
      return;
    }
    Subject own = picked instanceof Subject.OfState ? picked : inResult(picked);
    if (!own.equals(pick)) {
      pick = own;
      listeners.forEach(listener -> listener.picked(origin));
    }
  }

  private Subject inResult(Subject subject) {
    return result()
        .flatMap(Result::drawing)
        .or(this::drawing)
        .map(map -> Subjects.in(map.state().problem(), subject))
        .orElse(Subject.NOTHING);
  }

  private void changed(FileState file) {
    if (current.equals(Optional.of(file))) {
      changed();
    }
  }

  private void changed() {
    pick = inResult(pick);
    stale = result().filter(shown -> shown.file().isOutdated()).isPresent();
    watch.schedule();
    listeners.forEach(Listener::resultChanged);
    listeners.forEach(Listener::statusChanged);
  }

  public void setActivity(Optional<Activity> value) {
    activity = value;
    listeners.forEach(Listener::statusChanged);
  }

  public void setNotice(Optional<Notice> value) {
    current.ifPresent(file -> file.notice = value);
    listeners.forEach(Listener::statusChanged);
  }

  /** While a run is about to follow an edit, the views need not flash that the file has changed. */
  public void setCatchingUp(boolean value) {
    catchingUp = value;
  }

  boolean isCatchingUp() {
    return catchingUp;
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
