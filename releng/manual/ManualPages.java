import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Writes the README and the manual of a checkout as web pages into a folder. */
final class ManualPages {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en"><meta charset="utf-8"><title>SimPol manual</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 56em; margin: 2em auto; padding: 0 1em }
      table { border-collapse: collapse } td, th { border: 1px solid #ccc; padding: .2em .6em }
      pre { background: #f3f4f6; padding: .8em; overflow: auto } img { max-width: 100% }
      </style>
      """;

  private ManualPages() {}

  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    Path folder = Path.of(arguments[1]);
    try (Stream<Path> docs = Files.walk(root.resolve("docs"))) {
      for (Path file : Stream.concat(Stream.of(root.resolve("README.md")), docs).toList()) {
        Path copy = folder.resolve(root.relativize(file).toString().replaceAll("\\.md$", ".html"));
        Files.createDirectories(copy.getParent());
        if (file.toString().endsWith(".md")) {
          Files.writeString(copy, page(Files.readString(file)));
        } else if (Files.isRegularFile(file)) {
          Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  private static String page(String markdown) {
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .build()
            .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
    return HEAD + body.replaceAll("(href=\"[^\":]*)\\.md([\"#])", "$1.html$2");
  }
}
