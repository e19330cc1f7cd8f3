package org.simpol.dsl.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.files.TextFiles;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Issue;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.syntax.NetplanFormatter;
import org.simpol.dsl.syntax.ParsedText;
import org.simpol.dsl.tables.Table;
import org.simpol.dsl.tables.TrafficReader;
import org.simpol.dsl.validation.Validation;

/** Reads, checks and formats .netplan files. Any thread may call it. */
public final class NetplanReader {
  private NetplanReader() {}

  public static ValidNetwork read(Path file) throws BadInputException {
    return readFile(file, null);
  }

  /** Reads a network with the traffic of a table in place of its own. */
  public static ValidNetwork read(Path file, Path demands) throws BadInputException {
    return readFile(file, demands);
  }

  /** Reads a text as if it were the content of a file, such as one that is not yet saved. */
  public static ValidNetwork read(Path file, String text) throws BadInputException {
    return check(file, text, null, List.of());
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
    Issues issues = new Issues(ValidNetwork.MOST_OF_A_KIND);
    Network network = ParsedText.whole(file, text, issues);
    stopAtErrors(issues);
    String formatted = NetplanFormatter.format(network);
    return new String(bytes, charset).contains("\r\n")
        ? formatted.replace("\n", "\r\n")
        : formatted;
  }

  private static ValidNetwork readFile(Path file, @Nullable Path demands) throws BadInputException {
    byte[] bytes =
        TextFiles.bytes(
            file,
            Limits.NETPLAN_BYTES,
            " Move its traffic to a table, and name that with: demands from \"traffic.csv\".");
    List<Message> remarks =
        TextFiles.charsetOf(bytes).equals(TextFiles.LEGACY)
            ? List.of(Message.note(file, 0, "The file is not UTF-8; reading it as Windows-1252."))
            : List.of();
    return check(file, TextFiles.decode(file, bytes), demands, remarks);
  }

  private static ValidNetwork check(
      Path file, String text, @Nullable Path table, List<Message> remarks)
      throws BadInputException {
    Issues issues = new Issues(ValidNetwork.MOST_OF_A_KIND);
    ParsedText parsed = ParsedText.of(file, text, issues);
    stopAtErrors(issues);
    Network network = parsed.network();
    if (table != null) {
      network.getTraffic().clear();
    }
    TrafficReader traffic = new TrafficReader(file, issues, Table::read);
    Validation validation =
        new Validation(network, table == null ? parsed.plainDemands() : List.of(), file, issues);
    List<DemandRow> demands =
        validation.check(
            topology ->
                table == null
                    ? traffic.read(parsed, topology)
                    : traffic.read(table, topology).demands());
    List<Path> files = new ArrayList<>(List.of(file));
    files.addAll(traffic.tables());
    return new ValidNetwork(network, validation.topology(), demands, true, files, remarks, issues);
  }

  private static void stopAtErrors(Issues issues) throws BadInputException {
    if (issues.hasErrors()) {
      throw new BadInputException(issues.list().stream().map(Issue::toMessage).toList());
    }
  }
}
