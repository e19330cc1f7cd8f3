package org.simpol.solver.internal.lp;

import com.google.ortools.Loader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;

/**
 * Loads the native libraries of OR-Tools from the first of these that exists: the folder named by
 * the system property {@code simpol.natives}, this platform's OSGi fragment, or the class path.
 *
 * <p>OR-Tools' own loader serves only the last case: it unpacks 70 MB at every start, and cannot
 * read from a bundle.
 */
public final class NativeLibraries {
  private static final String JNI_LIBRARY = "jniortools";

  /** Windows does not look for a library's dependencies beside it, so they are loaded first. */
  private static final List<String> WINDOWS_DEPENDENCIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static boolean loaded;

  private NativeLibraries() {}

  /**
   * Makes OR-Tools usable. Any thread may call this, any number of times.
   *
   * @throws UnsatisfiedLinkError with the cause and the remedy, in words for the user
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    if (platform().startsWith("win32")) {
      NativeRemedies.checkWindowsRuntime(Path.of(System.getProperty("java.home")));
    }
    try {
      loadFromFirstPlace();
    } catch (UnsatisfiedLinkError | UncheckedIOException e) {
      throw NativeRemedies.explained(platform(), e);
    }
    loaded = true;
  }

  private static void loadFromFirstPlace() {
    String folder = System.getProperty("simpol.natives");
    URL resource = NativeLibraries.class.getResource("/ortools-" + platform() + "/");
    if (folder != null) {
      loadFrom(new File(folder));
    } else if (resource == null) {
      throw new UnsatisfiedLinkError("they are not installed");
    } else if (resource.getProtocol().equals("bundleresource")) {
      loadFrom(Equinox.unpacked(resource));
    } else {
      Loader.loadNativeLibraries();
    }
  }

  private static void loadFrom(File folder) {
    if (platform().startsWith("win32")) {
      for (String name : WINDOWS_DEPENDENCIES) {
        File library = new File(folder, System.mapLibraryName(name));
        if (library.exists()) {
          System.load(library.getAbsolutePath());
        }
      }
    }
    System.load(new File(folder, System.mapLibraryName(JNI_LIBRARY)).getAbsolutePath());
  }

  /** This platform as OR-Tools names it. */
  private static String platform() {
    String os = System.getProperty("os.name");
    String arch = System.getProperty("os.arch");
    return (os.startsWith("Windows") ? "win32" : os.startsWith("Mac") ? "darwin" : "linux")
        + (arch.equals("amd64") || arch.equals("x86_64") ? "-x86-64" : "-" + arch);
  }

  /** A class of its own, so that Equinox is needed only where it runs. */
  private static final class Equinox {
    private Equinox() {}

    /** Equinox unpacks the folder into its configuration area, once. */
    static File unpacked(URL folder) {
      try {
        return new File(FileLocator.toFileURL(folder).getPath());
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot unpack OR-Tools' libraries", e);
      }
    }
  }
}
