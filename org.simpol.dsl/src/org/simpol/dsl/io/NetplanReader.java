package org.simpol.dsl.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.NetplanStandaloneSetup;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.files.TextFiles;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Issue;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.syntax.NetplanFormatter;
import org.simpol.dsl.tables.Table;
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
    byte[] bytes = bytes(file);
    String text = TextFiles.decode(file, bytes);
    Charset charset = TextFiles.charsetOf(bytes);
    if (charset.equals(TextFiles.LEGACY)) {
      throw new BadInputException(
          file,
          0,
          "The file is not Unicode, and rewriting it could spoil its accents. Save it as UTF-8 first.");
    }
    String formatted = NetplanFormatter.format(parse(file, text));
    return new String(bytes, charset).contains("\r\n")
        ? formatted.replace("\n", "\r\n")
        : formatted;
  }

  private static ValidNetwork readFile(Path file, @Nullable Path demands) throws BadInputException {
    byte[] bytes = bytes(file);
    List<Message> remarks =
        TextFiles.charsetOf(bytes).equals(TextFiles.LEGACY)
            ? List.of(Message.note(file, 0, "The file is not UTF-8; reading it as Windows-1252."))
            : List.of();
    return check(file, TextFiles.decode(file, bytes), demands, remarks);
  }

  private static byte[] bytes(Path file) throws BadInputException {
    return TextFiles.bytes(
        file,
        Limits.NETPLAN_BYTES,
        " Move its traffic to a table, and name that with: demands from \"traffic.csv\".");
  }

  private static ValidNetwork check(
      Path file, String text, @Nullable Path table, List<Message> remarks)
      throws BadInputException {
    Network network = parse(file, text);
    if (table != null) {
      network.getTraffic().clear();
    }
    Issues issues = new Issues(ValidNetwork.MOST_OF_A_KIND);
    TrafficReader traffic = new TrafficReader(file, issues, Table::read);
    Validation validation = new Validation(network, file, issues);
    List<DemandRow> demands =
        validation.check(
            topology ->
                table == null
                    ? traffic.read(network, topology)
                    : traffic.read(table, topology).demands());
    List<Path> files = new ArrayList<>(List.of(file));
    files.addAll(traffic.tables());
    return new ValidNetwork(network, validation.topology(), demands, true, files, remarks, issues);
  }

  private static Network parse(Path file, String text) throws BadInputException {
    IParseResult parse = NetplanStandaloneSetup.parse(file, text).getParseResult();
    Issues issues = new Issues(ValidNetwork.MOST_OF_A_KIND);
    if (!Validation.checkSyntax(parse, file, issues)) {
      throw new BadInputException(issues.list().stream().map(Issue::toMessage).toList());
    }
    return (Network) parse.getRootASTElement();
  }
}
