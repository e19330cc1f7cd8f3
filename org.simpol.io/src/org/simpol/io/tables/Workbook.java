package org.simpol.io.tables;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.google.common.io.ByteStreams;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.simpol.model.files.Limits;

/** The values in an xlsx file (ECMA-376), read as a stream. Formulas give their saved results. */
final class Workbook {
  private static final int MOST_COLUMNS = 16_384;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final String DAMAGED =
      "The workbook is damaged or cut off. Save it again as xlsx or CSV.";

  /** Takes the start of an element, and says whether to go on. */
  private interface Visitor {
    boolean visit(XMLStreamReader xml) throws XMLStreamException;
  }

  private final Path file;
  private final Map<String, String> parts = new HashMap<>();
  private final Map<String, MergedCells> merged = new HashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();

  private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** A library that cannot calculate asks for it on opening, and saves 0 as every result. */
  private boolean uncalculated;

  private Workbook(Path file) {
    this.file = file;
  }

  /** The sheets that are not hidden, by name. */
  static Map<String, Sheet> sheets(Path file) {
    Workbook book = new Workbook(file);
    String main = book.mainPart();
    String folder = main.substring(0, main.lastIndexOf('/') + 1);
    book.read(
        folder + "_rels/" + main.substring(folder.length()) + ".rels",
        xml -> book.notePart(xml, folder));
    book.read(main, book::noteSettings);
    if (book.parts.containsKey("sharedStrings")) {
      book.read(book.part("sharedStrings"), xml -> !is(xml, "si") || book.strings.add(text(xml)));
    }
    if (book.parts.containsKey("styles")) {
      book.readFormats();
    }
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    book.read(
        main,
        xml -> {
          if (is(xml, "sheet") && List.of("", "visible").contains(attribute(xml, "state"))) {
            String part = book.part(attribute(xml, "id"));
            sheets.put(attribute(xml, "name"), visitor -> book.scan(part, visitor));
          }
          return true;
        });
    return sheets;
  }

  /** The part that lists the sheets. The package says which it is, and nearly always this one. */
  private String mainPart() {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("_rels/.rels") != null) {
        read("_rels/.rels", xml -> notePart(xml, ""));
      }
      String main = parts.getOrDefault("officeDocument", "xl/workbook.xml");
      if (zip.getEntry(main) == null || main.startsWith("word/") || main.endsWith(".bin")) {
        throw new Unreadable(0, "This archive is no xlsx workbook. Save the table as xlsx or CSV.");
      }
      return main;
    } catch (IOException | IllegalArgumentException e) {
      throw new Unreadable(0, DAMAGED);
    }
  }

  private boolean noteSettings(XMLStreamReader xml) {
    if (is(xml, "workbookPr") && attribute(xml, "date1904").matches("1|true")) {
      dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
    }
    uncalculated |= is(xml, "calcPr") && attribute(xml, "fullCalcOnLoad").matches("1|true");
    return true;
  }

  /** Notes a part under its id, and under the last word of its type. */
  private boolean notePart(XMLStreamReader xml, String folder) {
    String target = attribute(xml, "Target");
    String type = attribute(xml, "Type");
    String part =
        target.startsWith("/")
            ? target.substring(1)
            : (folder + target).replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
    parts.put(attribute(xml, "Id"), part);
    parts.put(type.substring(type.lastIndexOf('/') + 1), part);
    return true;
  }

  private String part(String key) {
    return parts.getOrDefault(key, "");
  }

  private void readFormats() {
    Map<String, String> codes = new HashMap<>();
    read(
        part("styles"),
        xml -> {
          if (is(xml, "numFmt")) {
            codes.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
          } else if (is(xml, "cellXfs")) {
            while (nextWithin(xml, "cellXfs")) {
              if (is(xml, "xf")) {
                String id = attribute(xml, "numFmtId");
                formats.add(
                    codes.containsKey(id) ? CellFormat.of(codes.get(id)) : CellFormat.builtIn(id));
              }
            }
            return false;
          }
          return true;
        });
  }

  private void scan(String part, Predicate<Row> visitor) {
    int[] line = {0};
    UnaryOperator<Row> filler = merged.computeIfAbsent(part, this::mergedCells).filler();
    read(
        part,
        xml -> {
          if (!is(xml, "row")) {
            return true;
          }
          String number = attribute(xml, "r");
          line[0] = number.isEmpty() ? line[0] + 1 : Integer.parseInt(number);
          Row row = row(xml, line[0]);
          return row.isEmpty() || visitor.test(filler.apply(row));
        });
  }

  /** A sheet lists its merged cells after its rows, so they take a pass of their own. */
  private MergedCells mergedCells(String part) {
    MergedCells found = new MergedCells();
    read(
        part,
        xml -> {
          String[] corners =
              is(xml, "mergeCell") ? attribute(xml, "ref").split(":", -1) : new String[0];
          if (corners.length == 2) {
            found.add(column(corners[0], -1), line(corners[0]), line(corners[1]));
          }
          return true;
        });
    return found;
  }

  private static int line(String reference) {
    return Integer.parseInt(reference.replaceAll("\\D", ""));
  }

  private Row row(XMLStreamReader xml, int line) throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    BitSet exact = new BitSet();
    int column = -1;
    while (nextWithin(xml, "row")) {
      if (is(xml, "c")) {
        column = column(attribute(xml, "r"), column);
        exact.set(column, List.of("", "n").contains(attribute(xml, "t")));
        String cell = Row.trim(cell(xml));
        while (!cell.isEmpty() && cells.size() <= column) {
          cells.add(cells.size() == column ? cell : "");
        }
      }
    }
    return new Row(line, cells, exact);
  }

  /** The column of a cell such as "AB7". A cell that does not say follows the one before it. */
  private static int column(String reference, int previous) {
    int column = 0;
    for (int i = 0;
        i < reference.length() && i < 4 && Character.isLetter(reference.charAt(i));
        i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    column = reference.isEmpty() ? previous + 1 : column - 1;
    if (column <= previous || column >= MOST_COLUMNS) {
      throw new Unreadable(0, DAMAGED);
    }
    return column;
  }

  private String cell(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    String value = "";
    boolean formula = false;
    while (nextWithin(xml, "c")) {
      formula |= is(xml, "f");
      value = is(xml, "v") ? xml.getElementText() : is(xml, "is") ? text(xml) : value;
    }
    if (formula
        && (value.isEmpty()
            ? uncalculated || !type.equals("str")
            : uncalculated && value.matches("0(\\.0*)?"))) {
      return Row.NO_RESULT;
    } else if (value.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      case "", "n" -> format(style).show(Double.parseDouble(value), dayZero);
      default -> unescaped(value);
    };
  }

  private CellFormat format(String style) {
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    return index < formats.size() ? formats.get(index) : CellFormat.PLAIN;
  }

  /** The runs of a text, without the reading aid that Japanese workbooks add. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean aid = false;
    while (nextWithin(xml, element)) {
      aid |= is(xml, "rPh");
      if (is(xml, "t") && !aid) {
        text.append(xml.getElementText());
      }
    }
    return unescaped(text.toString());
  }

  /** A workbook writes a character that XML cannot hold as {@code _x000D_}. */
  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
            .replaceAll("\\r\\n?", "\n");
  }

  private void read(String part, Visitor visitor) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (ZipFile zip = new ZipFile(file.toFile());
        InputStream in = open(zip, part)) {
      requireIntact(zip.getEntry(part), zip);
      // Given bytes that are not UTF-8, the JDK's parser prints to standard error by itself.
      XMLStreamReader xml = factory.createXMLStreamReader(withoutMark(in));
      boolean more = true;
      while (more && xml.hasNext()) {
        more = xml.next() != START_ELEMENT || visitor.visit(xml);
      }
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw new Unreadable(0, DAMAGED);
    }
  }

  private static InputStream open(ZipFile zip, String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new Unreadable(0, DAMAGED);
    } else if (entry.getSize() > Limits.FILE_BYTES) {
      throw new Unreadable(
          0,
          "Unpacked, the workbook is larger than the limit of "
              + Limits.FILE_BYTES / 1_000_000
              + " MB.");
    }
    return ByteStreams.limit(zip.getInputStream(entry), entry.getSize());
  }

  /** ZipFile leaves the checksum unchecked, and a flipped bit can unpack to another digit. */
  private static void requireIntact(ZipEntry entry, ZipFile zip) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(open(zip, entry.getName()), new CRC32())) {
      ByteStreams.exhaust(in);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new Unreadable(0, DAMAGED);
      }
    }
  }

  private static Reader withoutMark(InputStream in) throws IOException {
    Reader text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return text;
  }

  /** Moves to the next element that starts before the named one ends. */
  private static boolean nextWithin(XMLStreamReader xml, String element) throws XMLStreamException {
    while (xml.hasNext() && xml.next() != START_ELEMENT) {
      if (xml.getEventType() == END_ELEMENT && is(xml, element)) {
        return false;
      }
    }
    return xml.isStartElement();
  }

  private static boolean is(XMLStreamReader xml, String element) {
    return xml.getLocalName().equals(element);
  }

  private static String attribute(XMLStreamReader xml, String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }
}
