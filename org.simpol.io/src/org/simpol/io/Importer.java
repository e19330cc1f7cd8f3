package org.simpol.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.io.internal.DraftCompleter;
import org.simpol.io.internal.InputFormat;
import org.simpol.io.internal.TrafficFiles;
import org.simpol.io.tables.DemandTable;
import org.simpol.io.tables.Sheets;
import org.simpol.io.tables.TableOptions;
import org.simpol.model.Duplexity;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.Spelling;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.model.files.Messages;
import org.simpol.model.files.TextFiles;

/**
 * Reads other tools' files, each known by its content: whole networks, or the links, nodes or
 * traffic of one. Assumptions come back as notes among the network's messages.
 */
public final class Importer {
  /** The formats that are read besides .netplan, as a phrase. */
  public static final String FORMATS = InputFormat.NAMES;

  /** A keyword that starts a statement, after any comments. */
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?im)^[ \\t]*(network|units|nodes?|links?|demands?|matrices|risk|policy)[ \\t]+[^\\s\\[{:=]");

  private static final int HEAD_BYTES = 65_536;

  private Importer() {}

  /** What users call the format of a file; none for a .netplan. */
  public static Optional<String> formatOf(Path file, byte[] content, ImportOptions options)
      throws BadInputException {
    return format(file, content, options.ofLinks()).map(InputFormat::title);
  }

  /** The same, for formats that their first bytes give away. None for a pipe. */
  public static Optional<String> formatOf(Path file) {
    return InputFormat.ofFile(file).map(InputFormat::title);
  }

  public static ValidNetwork read(Path file, ImportOptions options) throws BadInputException {
    return read(file, TextFiles.bytes(file), options);
  }

  public static ValidNetwork read(Path file, byte[] content, ImportOptions options)
      throws BadInputException {
    NetworkBuilder network = new NetworkBuilder(file, new Messages());
    DraftCompleter draft = open(file, content, options.ofLinks(), network);
    draft.adoptHeading();
    draft.addTopology(options.capacity(), options.links(), options.keepInstalled());
    addNodes(options, network);
    Optional<DemandTable> traffic =
        options.replacesTraffic()
            ? Optional.of(traffic(draft.traffic(options.ofTraffic()), options))
            : draft.ownTraffic(options.ofTraffic());
    if (traffic.isEmpty() && !options.columns().isEmpty()) {
      throw new BadInputException(
          file,
          0,
          "There is no table of traffic whose columns could be named. --link-columns names those of links.");
    }
    traffic.ifPresentOrElse(table -> table.addTo(network), draft::addGravity);
    network.messages().stopAtErrors();
    return network.build();
  }

  /** The traffic in a file of any format: plain demands, or matrices if it has several times. */
  public static DemandTable demands(Path file, List<String> nodeNames, TableOptions options) {
    return new TrafficFiles(nodeNames, options).demands(file);
  }

  /** The matrices in a file of any format, in a folder, or in the files that match a pattern. */
  public static DemandTable matrices(Path source, List<String> nodeNames, TableOptions options) {
    return new TrafficFiles(nodeNames, options).matrices(List.of(source));
  }

  /** The nodes, links and risk groups of a table or a graph, without its traffic. */
  public static ValidNetwork links(
      Path file, TableOptions options, @Nullable Double capacity, @Nullable Duplexity kind)
      throws BadInputException {
    byte[] content = TextFiles.bytes(file);
    NetworkBuilder network = new NetworkBuilder(file, new Messages());
    DraftCompleter draft =
        new DraftCompleter(
            file,
            InputFormat.of(content).orElse(InputFormat.LINK_TABLE),
            content,
            options,
            network);
    draft.adoptHeading();
    draft.addTopology(capacity, kind, false);
    return network.build();
  }

  /** The nodes of a table or a graph, without links. */
  public static ValidNetwork nodes(Path file, TableOptions options) throws BadInputException {
    byte[] content = TextFiles.bytes(file);
    NetworkBuilder network = new NetworkBuilder(file, new Messages());
    new DraftCompleter(
            file, InputFormat.of(content).orElse(InputFormat.NODE_TABLE), content, options, network)
        .addOnlyNodes();
    return network.build();
  }

  /** Gives a network what the options' table of nodes, if any, says of them. */
  public static void addNodes(ImportOptions options, NetworkBuilder network)
      throws BadInputException {
    Path file = options.nodes();
    if (file != null) {
      List<String> added = network.include(nodes(file, TableOptions.NONE));
      if (!added.isEmpty()) {
        network
            .messages()
            .add(
                Message.warning(
                    file,
                    0,
                    "No link has these nodes of the table: " + Spelling.listed(added) + "."));
      }
    }
  }

  /** The traffic that the options name, for a network with these nodes. */
  public static DemandTable traffic(List<String> nodeNames, ImportOptions options) {
    return traffic(new TrafficFiles(nodeNames, options.ofTraffic()), options);
  }

  private static DemandTable traffic(TrafficFiles files, ImportOptions options) {
    List<DemandTable> tables = new ArrayList<>();
    if (options.demands() != null) {
      tables.add(files.demands(options.demands()));
    }
    if (!options.matrices().isEmpty()) {
      tables.add(files.matrices(options.matrices()));
    }
    List<Message> notes =
        tables.size() > 1 && tables.get(0).matrices().isEmpty()
            ? List.of(
                Message.note(tables.get(0).files().get(0), 0, "This traffic adds to every matrix."))
            : List.of();
    return DemandTable.join(tables).saying(notes);
  }

  private static DraftCompleter open(
      Path file, byte[] content, TableOptions options, NetworkBuilder network)
      throws BadInputException {
    InputFormat format =
        format(file, content, options)
            .orElseThrow(
                () ->
                    new BadInputException(
                        file, 0, "This is a .netplan already. SimPol imports " + FORMATS + "."));
    return new DraftCompleter(file, format, content, options, network);
  }

  /** A table and a .netplan have no mark of their own, so there the name of the file counts too. */
  private static Optional<InputFormat> format(Path file, byte[] content, TableOptions options)
      throws BadInputException {
    Optional<InputFormat> marked = InputFormat.of(content);
    if (marked.isPresent() || file.toString().matches("(?is).*\\.netplan")) {
      return marked;
    } else if (Sheets.isWorkbook(content) || file.toString().matches("(?is).*\\.(csv|tsv)")) {
      return Optional.of(InputFormat.LINK_TABLE);
    }
    String head =
        new String(content, 0, Math.min(content.length, HEAD_BYTES), TextFiles.charsetOf(content));
    String code = head.replace("\uFEFF", "").replaceAll("//.*|(?s:/\\*.*?(\\*/|\\z))", "").strip();
    boolean netplan = code.isEmpty() || STATEMENT.matcher(code).lookingAt();
    if ((!netplan || !code.matches("(?s).*(--|->).*"))
        && InputFormat.isLinkTable(file, content, options)) {
      return Optional.of(InputFormat.LINK_TABLE);
    } else if (netplan) {
      return Optional.empty();
    }
    throw InputFormat.unknown(file);
  }
}
