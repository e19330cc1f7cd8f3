package org.simpol.model.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The one place where bytes become text. It reads UTF-8, UTF-16 and UTF-32, with or without a
 * byte-order mark, and Windows-1252, with any line ends.
 */
public final class TextFiles {
  /** Assumed for text that is not Unicode. Nothing in a file can confirm it. */
  public static final Charset LEGACY = Charset.forName("windows-1252");

  private static final char UNDECODABLE = '\uFFFD';
  private static final int SAMPLE = 4096;

  private TextFiles() {}

  /** The text of a file, with {@code \n} for every line end and no byte-order mark. */
  public static String read(Path file) throws BadInputException {
    return decode(file, bytes(file));
  }

  /** The content of a file of at most {@link Limits#FILE_BYTES}. */
  public static byte[] bytes(Path file) throws BadInputException {
    return bytes(file, Limits.FILE_BYTES, "");
  }

  /** The content of a file; {@code advice} ends the message if it is longer than {@code limit}. */
  public static byte[] bytes(Path file, int limit, String advice) throws BadInputException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, 0, "This is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      requireAtMost(file, Files.size(file), limit, advice);
      byte[] bytes = in.readNBytes(limit);
      requireAtMost(file, bytes.length + (in.read() < 0 ? 0L : 1L), limit, advice);
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadInputException(file, 0, "There is no such file.");
    } catch (AccessDeniedException e) {
      throw new BadInputException(file, 0, "The file cannot be read: permission denied.");
    } catch (IOException e) {
      throw new BadInputException(file, 0, "The file cannot be read: " + e.getMessage());
    }
  }

  public static void requireAtMost(Path file, long size, int limit, String advice)
      throws BadInputException {
    if (size > limit) {
      throw new BadInputException(
          file, 0, "The file is larger than the limit of " + limit / 1_000_000 + " MB." + advice);
    }
  }

  /** As {@link #read}, for content that is already in memory. */
  public static String decode(Path file, byte[] bytes) throws BadInputException {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    if (isBinary(text)) {
      throw new BadInputException(file, 0, "This is a binary file, not text.");
    }
    // Editors mark the start with a byte-order mark, and DOS programs the end with Ctrl-Z.
    text = text.substring(text.startsWith("\uFEFF") ? 1 : 0);
    text = text.substring(0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
    int damage = text.indexOf(UNDECODABLE);
    if (damage >= 0 && !spellsOutReplacement(bytes, charset)) {
      int line = 1 + (int) text.chars().limit(damage).filter(c -> c == '\n').count();
      throw new BadInputException(
          file,
          line,
          "This line is cut off or is not valid " + charset.name() + ". Save the file as UTF-8.");
    }
    return text;
  }

  /** The encoding in which {@link #decode} reads these bytes. */
  public static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE) || isZeroAtEveryOther(bytes, 1)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF) || isZeroAtEveryOther(bytes, 0)) {
      return UTF_16BE;
    }
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isMostlyUtf8(bytes) ? UTF_8 : LEGACY;
  }

  /** Whether a character is a blank of any kind, visible or not. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }

  /** The name of a file without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 stores a zero beside each digit, blank and Latin letter. */
  private static boolean isZeroAtEveryOther(byte[] bytes, int first) {
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      zeros += bytes[2 * i + first] == 0 && bytes[2 * i + 1 - first] != 0 ? 1 : 0;
    }
    return pairs > 1 && 3 * zeros > pairs;
  }

  /** UTF-8 with a damaged spot must be reported as such, not read as another encoding. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    for (byte b : bytes) {
      if (b < 0) {
        String text = new String(bytes, UTF_8);
        long bad = text.chars().filter(c -> c == UNDECODABLE).count();
        return bad == 0
            || text.chars().filter(c -> c > 0x7F).count() >= 2 * bad
            || spellsOutReplacement(bytes, UTF_8);
      }
    }
    return true;
  }

  /** Whether the replacement characters are the file's own, left by an earlier program. */
  private static boolean spellsOutReplacement(byte[] bytes, Charset charset) {
    return Arrays.equals(new String(bytes, charset).getBytes(charset), bytes);
  }

  /** A stray control character is let through: BRITE writes one into its header. */
  private static boolean isBinary(String text) {
    int sample = Math.min(text.length(), SAMPLE);
    long controls =
        text.chars().limit(sample).filter(c -> c < ' ' && "\t\n\r\f".indexOf(c) < 0).count();
    return controls > 1 && controls * 100 > sample;
  }
}
