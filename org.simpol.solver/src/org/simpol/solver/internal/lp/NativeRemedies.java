package org.simpol.solver.internal.lp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Says what to do when the native libraries of OR-Tools will not load. */
final class NativeRemedies {
  /** Marks a Windows library's version record, whose third word is the major and minor version. */
  private static final int VERSION_RECORD = 0xFEEF04BD;

  private static final int RUNTIME_14_40 = 14 << 16 | 40;

  private NativeRemedies() {}

  static UnsatisfiedLinkError explained(String platform, Throwable failure) {
    String reason = String.valueOf(failure.getMessage());
    UnsatisfiedLinkError error =
        new UnsatisfiedLinkError(
            "Cannot load the solver's libraries for %s (%s). %s"
                .formatted(platform, reason, remedy(platform, reason)));
    error.initCause(failure);
    return error;
  }

  private static String remedy(String platform, String reason) {
    if (reason.contains("not installed") || reason.startsWith("Can't load library")) {
      return "Install SimPol again, in the build for this platform and this Java's architecture.";
    } else if (reason.contains("failed to map segment") || reason.contains("Cannot unpack")) {
      return "Move SimPol to a writable disk that is not mounted noexec.";
    } else if (platform.startsWith("win32")) {
      return "Install the latest Microsoft Visual C++ Redistributable for x64.";
    } else if (platform.startsWith("darwin")) {
      return "If macOS has quarantined them, run xattr -dr com.apple.quarantine on SimPol's folder.";
    }
    return "They need a recent Linux with glibc and libstdc++; Alpine's musl will not do.";
  }

  /**
   * Many JDKs for Windows carry a C++ runtime, which then serves every library in the process. With
   * one older than 14.40 OR-Tools loads, and crashes the JVM later (its issue 4690).
   */
  static void checkWindowsRuntime(Path javaHome) {
    Path runtime = javaHome.resolve("bin/msvcp140.dll");
    int version = versionOf(runtime);
    if (version < RUNTIME_14_40) {
      throw new UnsatisfiedLinkError(
          ("This Java carries version %d.%d of Microsoft's C++ runtime, and the solver crashes with"
                  + " any before 14.40. Use a newer Java. Or install the latest Microsoft Visual C++"
                  + " Redistributable for x64, and rename %s.")
              .formatted(version >> 16, version & 0xFFFF, runtime));
    }
  }

  /** A library that is missing or states no version passes. */
  private static int versionOf(Path library) {
    try {
      ByteBuffer bytes =
          ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
      for (int at = 0; at + 3 * Integer.BYTES <= bytes.limit(); at += Integer.BYTES) {
        if (bytes.getInt(at) == VERSION_RECORD) {
          return bytes.getInt(at + 2 * Integer.BYTES);
        }
      }
      return RUNTIME_14_40;
    } catch (IOException missing) {
      return RUNTIME_14_40;
    }
  }
}
