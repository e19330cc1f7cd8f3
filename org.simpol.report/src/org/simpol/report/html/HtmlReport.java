package org.simpol.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.simpol.report.Report;

/**
 * Writes a result as one page that loads nothing else. The summary is plain markup, which a mail
 * client's preview shows too; a script builds the map, charts and tables from embedded data.
 */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      <body>
      """;

  private HtmlReport() {}

  public static void write(Report report, Writer out) throws IOException {
    StringBuilder script = new StringBuilder();
    for (String name : List.of("dom", "table", "chart", "labels", "map", "demands", "page")) {
      script.append(read(name + ".js"));
    }
    String title = PageSummary.escaped(report.title());
    out.write(HEAD.formatted(hash(script.toString()), title, read("report.css")));
    out.write(PageSummary.markup(report));
    out.write(read("explorer.html"));
    out.write("<script type=\"application/json\" id=\"data\">");
    PageData.write(report, out);
    out.write("</script>\n<script>" + script + "</script>\n</body>\n</html>\n");
  }

  /** A browser hashes a script with plain line feeds, whatever the checkout had. */
  private static String read(String resource) throws IOException {
    try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
