package org.simpol.dsl.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.semantics.TableSource;
import org.simpol.dsl.semantics.Translator;
import org.simpol.dsl.syntax.NetplanFormatter;
import org.simpol.dsl.syntax.ParsedText;
import org.simpol.io.ImportOptions;
import org.simpol.io.Importer;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;
import org.simpol.model.files.Message;
import org.simpol.model.files.Messages;
import org.simpol.model.files.TextFiles;

/** Reads, checks and formats .netplan files. Any thread may call it. */
public final class NetplanReader {
  private static final String TOO_LONG =
      " Move its traffic to a table, and name that with: demands from \"traffic.csv\".";

  private NetplanReader() {}

  /** Loads the language now, so that the first file need not wait for it. */
  public static void warmUp() {
    ParsedText.whole(Path.of("sample.netplan"), "node A", new Messages());
  }

  public static ValidNetwork read(Path file) throws BadInputException {
    return read(
        file, TextFiles.bytes(file, Limits.NETPLAN_BYTES, TOO_LONG), ImportOptions.DEFAULTS);
  }

  /** Reads the content of a file, perhaps with other traffic in place of its own. */
  static ValidNetwork read(Path file, byte[] bytes, ImportOptions options)
      throws BadInputException {
    TextFiles.requireAtMost(file, bytes.length, Limits.NETPLAN_BYTES, TOO_LONG);
    Messages messages = new Messages();
    if (TextFiles.charsetOf(bytes).equals(TextFiles.LEGACY)) {
      messages.add(Message.note(file, 0, "The file is not UTF-8; reading it as Windows-1252."));
    }
    return check(file, TextFiles.decode(file, bytes), options, messages);
  }

  /** Reads a text as if it were the content of a file, such as one that is not yet saved. */
  public static ValidNetwork read(Path file, String text) throws BadInputException {
    return check(file, text, ImportOptions.DEFAULTS, new Messages());
  }

  /** The text of a file in the standard layout. Only a syntax error stands in the way. */
  public static String format(Path file) throws BadInputException {
    byte[] bytes =
        TextFiles.bytes(file, Limits.EDITED_CHARACTERS, " That holds only for formatting.");
    String text = TextFiles.decode(file, bytes);
    Charset charset = TextFiles.charsetOf(bytes);
    if (charset.equals(TextFiles.LEGACY)) {
      throw new BadInputException(
          file,
          0,
          "The file is not Unicode, and rewriting it could spoil its accents. Save it as UTF-8"
              + " first.");
    }
    Messages issues = new Messages();
    Network network = ParsedText.whole(file, text, issues);
    issues.stopAtErrors();
    String formatted = NetplanFormatter.format(network);
    return new String(bytes, charset).contains("\r\n")
        ? formatted.replace("\n", "\r\n")
        : formatted;
  }

  private static ValidNetwork check(
      Path file, String text, ImportOptions options, Messages messages) throws BadInputException {
    ParsedText parsed = ParsedText.of(file, text, messages);
    messages.stopAtErrors();
    NetworkBuilder network = new NetworkBuilder(file, messages);
    Translator translator = new Translator(parsed, network, TableSource.Loader.DIRECT);
    Importer.addNodes(options, network);
    translator.finish(options);
    return network.build();
  }
}
