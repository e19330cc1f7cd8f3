package org.simpol.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to the server in framed JSON-RPC, as an editor does. */
@Timeout(120)
class NetplanServerTest {
  private static final String NETWORK =
      """
      node Chicago, "Zürich 2"
      link fast: Chicago -- "Zürich 2" capacity 10 Gbps
      demand Chicago -> "Zürich 2" 4 Gbps
      """;

  private final Deque<JsonObject> notifications = new ArrayDeque<>();
  @TempDir private Path temporary;
  private Path folder;
  private String uri;
  private OutputStream toServer;
  private InputStream fromServer;
  private CompletableFuture<Integer> exitCode;
  private JsonObject capabilities;
  private int lastId;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createDirectory(temporary.resolve("my plans"));
    uri = folder.resolve("net.netplan").toUri().toString().replace("net.", "n%65t.");
    Pipe requests = Pipe.open();
    Pipe responses = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    fromServer = Channels.newInputStream(responses.source());
    exitCode =
        CompletableFuture.supplyAsync(
            () ->
                NetplanServer.serve(
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(responses.sink())),
            task -> new Thread(task).start());
    assertThat(errorCode("textDocument/foldingRange", about(""))).isEqualTo(-32002);
    assertThat(errorCode("workspace/symbol", "{query: ''}")).isEqualTo(-32002);
    String client =
        """
        {rootUri: null, capabilities: {textDocument: {
          completion: {completionItem: {snippetSupport: true}}, foldingRange: {},
          rename: {prepareSupport: true}, documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}}
        """;
    capabilities =
        request("initialize", client).getAsJsonObject("result").getAsJsonObject("capabilities");
    tell("initialized", "{}");
  }

  @AfterEach
  void hangUp() throws IOException {
    toServer.close();
    exitCode.join();
    fromServer.close();
  }

  @Test
  void marksAnErrorOffersItsFixAndClearsIt() throws IOException {
    open(NETWORK.replace("demand Chicago", "demand Chicgo").replace("\n", "\r\n"));
    JsonObject error = diagnostics().get(0).getAsJsonObject();
    assertThat(error.get("message").getAsString())
        .isEqualTo("Unknown node 'Chicgo'. Did you mean 'Chicago'?");
    assertThat(error.get("range")).isEqualTo(json(range(2, 7, 13)));

    JsonArray actions =
        ask("codeAction", "range: " + range(2, 8, 8) + ", context: {diagnostics: []}")
            .getAsJsonArray();
    assertThat(strings(actions, "title"))
        .containsExactly("Change to 'Chicago'", "Create node 'Chicgo'");
    String only = "range: " + range(2, 8, 8) + ", context: {diagnostics: [], only: ['%s']}";
    assertThat(ask("codeAction", only.formatted("quickfix"))).isEqualTo(actions);
    assertThat(ask("codeAction", only.formatted("refactor")).getAsJsonArray()).isEmpty();

    tell(
        "textDocument/didChange",
        "{textDocument: {uri: '%s', version: 2}, contentChanges: [{range: %s, text: 'a'}]}"
            .formatted(uri, range(2, 11, 11)));
    assertThat(diagnostics()).isEmpty();
  }

  @Test
  void checksAgainWhenATableChanges() throws IOException {
    Files.writeString(folder.resolve("traffic.csv"), "from,to,size\nBasel,Chicago,5\n");
    open(NETWORK + "demands from \"traffic.csv\"\n");
    assertThat(strings(diagnostics(), "message"))
        .containsExactly("traffic.csv, line 2: Unknown node 'Basel'.");

    Files.move(
        Files.writeString(folder.resolve("new"), "from,to,Mbps\nZürich 2,Chicago,5\n"),
        folder.resolve("traffic.csv"),
        StandardCopyOption.ATOMIC_MOVE);
    assertThat(diagnostics()).isEmpty();
  }

  @Test
  void completesNamesAndTemplates() throws IOException {
    open(NETWORK + "demand Chicago -> \nli");
    JsonArray nodes = ask("completion", position(3, 18)).getAsJsonObject().getAsJsonArray("items");
    assertThat(strings(nodes, "label")).containsExactly("Zürich 2");
    assertThat(ask("completion", position(4, 2)).toString())
        .contains("link ${1:A} -- ${2:B} capacity ${3:10} Gbps");
  }

  @Test
  void explainsAndFindsAName() throws IOException {
    open(NETWORK);
    assertThat(ask("hover", position(1, 12)).toString())
        .contains("Node Chicago", "Sends 4 Gbps in 1 demand");
    assertThat(ask("hover", position(9, 9)).isJsonNull()).isTrue();
    assertThat(ask("definition", position(2, 22)))
        .isEqualTo(json("[{uri: '%s', range: %s}]".formatted(uri, range(0, 14, 24))));
    assertThat(ask("documentHighlight", position(0, 6)).getAsJsonArray()).hasSize(3);
    assertThat(
            ask("references", position(0, 6) + ", context: {includeDeclaration: false}")
                .getAsJsonArray())
        .hasSize(2);
  }

  @Test
  void renamesAndRefusesANameThatIsTaken() throws IOException {
    open(NETWORK);
    assertThat(ask("prepareRename", position(0, 6))).isEqualTo(json(range(0, 5, 12)));
    JsonObject changes =
        ask("rename", position(0, 6) + ", newName: 'New York'")
            .getAsJsonObject()
            .getAsJsonObject("changes");
    assertThat(strings(changes.getAsJsonArray(uri), "newText"))
        .hasSize(3)
        .containsOnly("\"New York\"");

    JsonObject refusal =
        request("textDocument/rename", about(position(0, 6) + ", newName: 'Zürich 2'"));
    assertThat(refusal.getAsJsonObject("error").get("message").getAsString())
        .isEqualTo("There already is a node named 'Zürich 2'.");
  }

  @Test
  void outlinesFoldsColoursAndFormats() throws IOException {
    open("/* a\nb */\nnode  A\n");
    assertThat(strings(ask("documentSymbol", "").getAsJsonArray(), "name"))
        .containsExactly("Nodes");
    assertThat(ask("foldingRange", "")).isEqualTo(json("[{startLine: 0, endLine: 1}]"));
    assertThat(ask("formatting", "options: {tabSize: 8, insertSpaces: false}"))
        .isEqualTo(json("[{range: %s, newText: ' '}]".formatted(range(2, 4, 6))));

    JsonArray types =
        capabilities
            .getAsJsonObject("semanticTokensProvider")
            .getAsJsonObject("legend")
            .getAsJsonArray("tokenTypes");
    List<String> legend = types.asList().stream().map(JsonElement::getAsString).toList();
    int comment = legend.indexOf("comment");
    assertThat(ask("semanticTokens/full", "").getAsJsonObject().get("data"))
        .isEqualTo(
            json(
                "[0,0,4,%s,0, 1,0,4,%s,0, 1,0,4,%s,0, 0,6,1,%s,0]"
                    .formatted(
                        comment, comment, legend.indexOf("keyword"), legend.indexOf("variable"))));
  }

  @Test
  void servesAFileThatIsNotSavedAndForgetsItWhenClosed() throws IOException {
    uri = "untitled:Untitled-1";
    open("nod A");
    assertThat(strings(diagnostics(), "code")).containsExactly("syntax");
    assertThat(ask("completion", position(0, 3)).toString()).contains("node");
    tell("textDocument/didClose", about(""));
    assertThat(diagnostics()).isEmpty();
  }

  @Test
  void exitsWithZeroOnlyAfterAShutdown() throws IOException {
    assertThat(request("shutdown", "null").get("result").isJsonNull()).isTrue();
    assertThat(errorCode("textDocument/foldingRange", about(""))).isEqualTo(-32600);
    tell("exit", "null");
    assertThat(exitCode.join()).isZero();
  }

  @Test
  void saysThatItLacksAMethod() throws IOException {
    assertThat(errorCode("workspace/symbol", "{query: ''}")).isEqualTo(-32601);
  }

  @Test
  void stopsWhenTheEditorIsGone() throws IOException {
    toServer.close();
    assertThat(exitCode.join()).isOne();
  }

  private int errorCode(String method, String params) throws IOException {
    return request(method, params).getAsJsonObject("error").get("code").getAsInt();
  }

  private void open(String text) throws IOException {
    tell(
        "textDocument/didOpen",
        "{textDocument: {uri: '%s', languageId: 'netplan', version: 1, text: %s}}"
            .formatted(uri, new Gson().toJson(text)));
  }

  private JsonArray diagnostics() throws IOException {
    JsonObject message = notifications.isEmpty() ? receive() : notifications.remove();
    assertThat(message.get("method").getAsString()).isEqualTo("textDocument/publishDiagnostics");
    assertThat(message.getAsJsonObject("params").get("uri").getAsString()).isEqualTo(uri);
    return message.getAsJsonObject("params").getAsJsonArray("diagnostics");
  }

  private JsonElement ask(String method, String fields) throws IOException {
    JsonObject response = request("textDocument/" + method, about(fields));
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }

  private JsonObject request(String method, String params) throws IOException {
    send("{jsonrpc: '2.0', id: %s, method: '%s', params: %s}".formatted(++lastId, method, params));
    JsonObject message = receive();
    for (; !message.has("id"); message = receive()) {
      notifications.add(message);
    }
    assertThat(message.get("id").getAsInt()).isEqualTo(lastId);
    return message;
  }

  private void tell(String method, String params) throws IOException {
    send("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params));
  }

  private void send(String message) throws IOException {
    byte[] body = json(message).toString().getBytes(UTF_8);
    toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    toServer.write(body);
  }

  private JsonObject receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = fromServer.read();
      if (next < 0) {
        throw new EOFException();
      }
      header.append((char) next);
    }
    int length =
        Integer.parseInt(header.toString().replaceAll("(?s)^Content-Length: (\\d+).*", "$1"));
    return json(new String(fromServer.readNBytes(length), UTF_8)).getAsJsonObject();
  }

  private String about(String fields) {
    return "{textDocument: {uri: '%s'}%s}".formatted(uri, fields.isEmpty() ? "" : ", " + fields);
  }

  private static String position(int line, int character) {
    return "position: {line: %s, character: %s}".formatted(line, character);
  }

  private static String range(int line, int from, int to) {
    return "{start: {line: %s, character: %s}, end: {line: %s, character: %s}}"
        .formatted(line, from, line, to);
  }

  private static List<String> strings(JsonArray objects, String field) {
    return objects.asList().stream()
        .map(object -> object.getAsJsonObject().get(field).getAsString())
        .toList();
  }

  private static JsonElement json(String lenient) {
    return JsonParser.parseString(lenient);
  }

  @Test
  void renamesInTheTablesTooAndWarnsOfOneThatItCannotChange() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "from,to,size\r\nB,A,5\r\n");
    Files.writeString(folder.resolve("wide.csv"), "\uFEFFfrom,to,size\nB,A,5\n", UTF_16LE);
    open("node A, B link A -- B capacity 9 demands from \"t.csv\" demands from \"wide.csv\"");

    JsonObject changes =
        ask("rename", position(0, 5) + ", newName: 'Ams'")
            .getAsJsonObject()
            .getAsJsonObject("changes");

    assertThat(changes.keySet()).containsExactly(uri, table.toUri().toString());
    assertThat(changes.get(table.toUri().toString()))
        .isEqualTo(json("[{range: %s, newText: 'Ams'}]".formatted(range(1, 2, 3))));
    assertThat(notifications)
        .anyMatch(message -> message.toString().matches(".*showMessage.*wide.csv still has.*"));
  }
}
