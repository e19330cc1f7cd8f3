package org.simpol.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** The running workbench, as tests reach it. Every method may be called from any thread. */
public final class Workbench {
  /** Long enough for a slow machine; only a test that fails waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("simpol.patience", 90));

  private Workbench() {}

  /** Work for the UI thread that has no result. */
  public interface Action {
    void run() throws Exception;
  }

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Computes a value on the UI thread. */
  public static <T> T ui(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (Display.getCurrent() == null) {
      display().asyncExec(task);
    } else {
      task.run();
    }
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new AssertionError(e.getCause().toString(), e.getCause());
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("The UI thread does not answer; is a dialog open?", e);
    }
  }

  public static void inUi(Action action) {
    ui(
        () -> {
          action.run();
          return null;
        });
  }

  /** Starts work that opens a dialog, and returns while that is open. */
  public static void later(Runnable work) {
    display().asyncExec(work);
  }

  /** Waits until a condition, which is evaluated on the UI thread, holds. */
  public static void waitUntil(String what, Callable<Boolean> condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!ui(condition)) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("Waited in vain until " + what);
      }
      LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
    }
  }

  /** Waits until something, which is read on the UI thread, has a value. */
  public static <T> void expect(Callable<T> actual, T expected) {
    try {
      waitUntil("it is " + expected, () -> expected.equals(actual.call()));
    } catch (AssertionError e) {
      assertThat(ui(actual)).isEqualTo(expected);
    }
  }

  /** Waits for the dialog that has a title. */
  public static Shell dialog(String title) {
    Callable<Optional<Shell>> search =
        () -> widgets(Shell.class).stream().filter(s -> s.getText().equals(title)).findFirst();
    waitUntil("the dialog '" + title + "' is open", () -> search.call().isPresent());
    return ui(search).orElseThrow();
  }

  public static Button button(Shell dialog, String label) {
    return ui(
        () ->
            widgets(Button.class, dialog).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow());
  }

  /** The control after a label. */
  public static <T> T field(Shell dialog, String label, Class<T> type) {
    return ui(
        () -> {
          List<Control> all = widgets(Control.class, dialog);
          Control name =
              all.stream()
                  .filter(
                      each ->
                          each instanceof Label it && it.getText().replace("&", "").equals(label))
                  .findFirst()
                  .orElseThrow();
          return type.cast(all.get(all.indexOf(name) + 1));
        });
  }

  public static void fill(Shell dialog, String label, String text) {
    inUi(
        () -> {
          if (field(dialog, label, Control.class) instanceof Combo choice) {
            assertThat(choice.getItems()).contains(text);
            choice.select(choice.indexOf(text));
            choice.notifyListeners(SWT.Selection, new Event());
          } else {
            field(dialog, label, Text.class).setText(text);
          }
        });
  }

  /** Waits until a dialog's text of several lines holds some words, and returns all of it. */
  public static String output(Shell dialog, String part) {
    Text text =
        ui(
            () ->
                widgets(Text.class, dialog).stream()
                    .filter(each -> (each.getStyle() & SWT.V_SCROLL) != 0)
                    .findFirst()
                    .orElseThrow());
    expect(() -> text.getText().contains(part) ? part : text.getText(), part);
    return ui(text::getText);
  }

  /** Clicks a button, once it is enabled. */
  public static void click(Shell dialog, String label) {
    Button button = button(dialog, label);
    waitUntil("'" + label + "' is enabled", button::isEnabled);
    inUi(() -> button.notifyListeners(SWT.Selection, new Event()));
  }

  public static IWorkbenchPage page() {
    return ui(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
  }

  public static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  /** The project that each test gets anew. */
  public static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("test");
  }

  /** Creates or replaces a file of the test's project. */
  public static IFile file(String name, String text) {
    IFile file = project().getFile(name);
    try {
      file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
    return file;
  }

  /** Copies an example, such as "europe.netplan", and the tables named after it to the project. */
  public static IFile example(String name) {
    String stem = name.replace(".netplan", "");
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("simpol.root"), "examples"))) {
      for (Path path : files.sorted().toList()) {
        if (path.getFileName().toString().startsWith(stem)) {
          file(path.getFileName().toString(), Files.readString(path));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return project().getFile(stem + ".netplan");
  }

  public static ITextEditor open(IFile file) {
    return ui(() -> (ITextEditor) IDE.openEditor(page(), file));
  }

  /** Shows and activates a view. */
  public static IViewPart view(String id) {
    return ui(() -> page().showView(id));
  }

  /** Executes a command as its menu item or key would. */
  public static void execute(String commandId) {
    inUi(
        () ->
            page()
                .getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand(commandId, null));
  }

  /** The visible controls of a type in all windows, dialogs and pop-ups. */
  public static <T> List<T> widgets(Class<T> type) {
    return ui(
        () ->
            Stream.of(display().getShells())
                .flatMap(shell -> widgets(type, shell).stream())
                .filter(widget -> ((Control) widget).isVisible())
                .toList());
  }

  /** The controls of a type at or below a control, visible or not. */
  public static <T> List<T> widgets(Class<T> type, Control root) {
    return ui(
        () -> {
          List<T> found = new ArrayList<>();
          if (type.isInstance(root)) {
            found.add(type.cast(root));
          }
          if (root instanceof Composite parent) {
            for (Control child : parent.getChildren()) {
              found.addAll(widgets(type, child));
            }
          }
          return found;
        });
  }

  /** Saves a picture of the screen beside the outcomes of the tests. */
  public static void screenshot(String name) {
    Path file = Path.of(System.getProperty("simpol.outcomes")).resolveSibling(name + ".png");
    inUi(
        () -> {
          display().update();
          Rectangle screen = display().getBounds();
          Image image = new Image(display(), screen.width, screen.height);
          GC gc = new GC(display());
          gc.copyArea(image, 0, 0);
          gc.dispose();
          ImageLoader loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          image.dispose();
          loader.save(file.toString(), SWT.IMAGE_PNG);
        });
  }
}
