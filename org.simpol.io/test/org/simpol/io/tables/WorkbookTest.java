package org.simpol.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.io.ImportOptions;
import org.simpol.io.Importer;
import org.simpol.model.DemandSpec;
import org.simpol.model.LinkSpec;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.Message;

class WorkbookTest {
  /** A table from B3, with shared, rich and inline strings. The first size is left to each test. */
  private static final String SHEET =
      """
      <worksheet><sheetData>
      <row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c><c r="D3" t="s"><v>2</v></c></row>
      <row r="4"><c r="B4" t="s"><v>3</v></c><c r="C4" t="inlineStr"><is><t>Genève</t></is></c>%s</row>
      <row r="9"><c r="A9" s="1"/><c t="str"><f>X1</f><v>Bern</v></c><c t="s"><v>3</v></c><c><v>1000</v></c></row>
      </sheetData></worksheet>
      """;

  private static final String SIZE = "<c r='D4'><v>7500.5</v></c>";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c r='D4'><v>7500.5</v></c>
          <c r='D4' s='4'><f>7000+500.5</f><v>7.5005E3</v></c>
          <c r='D4' t='inlineStr'><is><t>7.500,5</t></is></c>
          <c r='D4' s='2'><v>7.5005</v></c>
          <c r='D4' s='3'><v>7500.5</v></c>
          """)
  void readsWhatTheCellShows(String size) throws IOException {
    assertThat(Tables.demands(Tables.read(folder, zip(parts(size))))).isEqualTo(Tables.TRAFFIC);
  }

  @Test
  void aStoredNumberHasOneReading() throws IOException {
    DemandTable table = Tables.read(folder, zip(parts("<c r='D4'><v>1.125</v></c>")));
    assertThat(Tables.demands(table)).contains("Zürich>Genève 1.125");
    assertThat(Tables.issues(table))
        .containsExactly("0 NOTE Sheets that are not read for demands: 'Notes'.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c r='D4' s='1'><v>45413</v></c>       | 4 ERROR '2024-05-01' in column 4 is a date or time
          <c r='D4' t='e'><v>#DIV/0!</v></c>     | 4 ERROR '#DIV/0!' in column 4 is not a number
          <c r='D4' t='b'><v>1</v></c>           | 4 ERROR 'TRUE' in column 4 is not a number
          <c r='D4'><f>A1*2</f></c>              | 4 ERROR A formula in this row has no saved result
          <c r='E4'><v>5</v></c>                 | 4 ERROR This row has more cells
          <c r='D4' t='s'><v>99</v></c>          | 0 ERROR The workbook is damaged
          """)
  void refusesACellThatIsNoSize(String size, String issue) throws IOException {
    assertThat(Tables.issues(Tables.read(folder, zip(parts(size)))))
        .filteredOn(said -> said.contains("ERROR"))
        .singleElement()
        .asString()
        .startsWith(issue);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0,\"K\"",
        "[>=1000000]0.0,,\"M\";[>=1000]0.0,\"K\";0",
        "[>=1000]0.0,\" Gbps\";0\" Mbps\""
      })
  void aFormatThatOnlyShortensChangesNothing(String format) throws IOException {
    Map<String, String> parts = parts("<c r='D4' s='2'><v>7500.5</v></c>");
    parts.put("xl/styles.xml", parts.get("xl/styles.xml").replace("0.0\" Gbps\"", format));
    assertThat(Tables.demands(Tables.read(folder, zip(parts)))).isEqualTo(Tables.TRAFFIC);
  }

  @Test
  void refusesThePlaceholderOfAFormulaThatWasNeverCalculated() throws IOException {
    Map<String, String> parts = parts("<c r='D4'><f>A1*2</f><v>0</v></c>");
    parts.put(
        "xl/workbook.xml",
        parts.get("xl/workbook.xml").replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    assertThat(Tables.issues(Tables.read(folder, zip(parts))))
        .anyMatch(issue -> issue.contains("no saved result"));
  }

  @Test
  void readsEscapesAndAWorkbookPartOfAnotherName() throws IOException {
    Map<String, String> parts = parts(SIZE);
    parts.put("xl/peak.xml", parts.get("xl/peak.xml").replace("Genève", "Gen_x00E8_ve_x000D_"));
    parts.put("xl/book.xml", parts.remove("xl/workbook.xml"));
    parts.put("xl/_rels/book.xml.rels", parts.remove("xl/_rels/workbook.xml.rels"));
    parts.put(
        "_rels/.rels",
        "<Relationships><Relationship Id='r' Type='x/officeDocument' Target='/xl/book.xml'/></Relationships>");
    assertThat(Tables.demands(Tables.read(folder, zip(parts)))).isEqualTo(Tables.TRAFFIC);
  }

  @Test
  void aSheetOfLinksAndOneOfDemandsAreANetwork() throws Exception {
    Map<String, String> parts = parts(SIZE);
    parts.put(
        "xl/notes.xml",
        sheet("A end,Z end,Capacity (Gbps)", "Zürich,Genève,10", "Bern,Zürich,2.5"));

    ValidNetwork network =
        Importer.read(Files.write(folder.resolve("book"), zip(parts)), ImportOptions.DEFAULTS);

    assertThat(network.topology().links())
        .extracting(LinkSpec::capacity)
        .containsExactly(10_000.0, 2500.0);
    assertThat(network.demands()).extracting(DemandSpec::size).containsExactly(7500.5, 1000.0);
  }

  private static String sheet(String... rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (String row : rows) {
      xml.append("<row>")
          .append(row.replaceAll("([^,]+),?", "<c t='str'><v>$1</v></c>"))
          .append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  @Test
  void aMergedWordHoldsForEachOfItsRowsAndAMergedSizeDoesNot() throws IOException {
    Map<String, String> parts = parts(SIZE);
    String sheet =
        sheet("to,size,from", "Genève,7,Bern", "Zürich,1")
            .replace(
                "</worksheet>", "<mergeCells><mergeCell ref='C2:C3'/></mergeCells></worksheet>");
    parts.put("xl/peak.xml", sheet);
    assertThat(Tables.demands(Tables.read(folder, zip(parts))))
        .containsExactly("Bern>Genève 7", "Bern>Zürich 1");

    parts.put(
        "xl/peak.xml",
        sheet
            .replace(">size<", ">x<")
            .replace(">from<", ">size<")
            .replace(">x<", ">from<")
            .replace(">Bern<", ">9<")
            .replaceAll(">[71]<", ">Bern<"));
    assertThat(Tables.issues(Tables.read(folder, zip(parts))))
        .first()
        .asString()
        .contains("3 ERROR The size in column 3 is missing");
  }

  @Test
  void refusesToChooseAmongVisibleSheets() throws IOException {
    Map<String, String> parts = parts(SIZE);
    parts.put("xl/workbook.xml", parts.get("xl/workbook.xml").replace("state='hidden'", ""));
    assertThat(Tables.issues(Tables.read(folder, zip(parts))))
        .singleElement()
        .asString()
        .contains("the sheet 'Old' or 'Peak'");
  }

  @Test
  void expandsNoEntity() throws IOException {
    Map<String, String> parts = parts(SIZE);
    parts.put(
        "xl/peak.xml",
        "<!DOCTYPE worksheet [<!ENTITY size '7500.5'>]>"
            + SHEET.formatted("<c r='D4'><v>&size;</v></c>"));
    assertThat(Tables.issues(Tables.read(folder, zip(parts))))
        .singleElement()
        .asString()
        .contains("damaged");
  }

  @Test
  void namesOtherKindsOfFile() throws IOException {
    assertThat(Tables.issues(Tables.read(folder, zip(Map.of("content.xml", "<a/>")))))
        .singleElement()
        .asString()
        .contains("no xlsx workbook");
    assertThat(
            Tables.issues(
                Tables.read(folder, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})))
        .singleElement()
        .asString()
        .contains("old xls");
  }

  @Test
  void aDamagedFileGivesTheSameTrafficOrAnError() throws IOException {
    byte[] whole = zip(parts(SIZE));
    for (int seed = 0; seed < 500; seed++) {
      DemandTable table = Tables.read(folder, Tables.damage(seed, whole));
      if (table.issues().stream().noneMatch(Message::isError)) {
        assertThat(Tables.demands(table)).isEqualTo(Tables.TRAFFIC);
      }
    }
  }

  @Test
  void aDamagedPartGivesDemandsOrAReason() throws IOException {
    for (int seed = 0; seed < 500; seed++) {
      Map<String, String> parts = parts(SIZE);
      String name = parts.keySet().stream().skip(seed % parts.size()).findFirst().orElseThrow();
      parts.put(name, new String(Tables.damage(seed, parts.get(name).getBytes(UTF_8)), UTF_8));
      DemandTable table = Tables.read(folder, zip(parts));
      assertThat(table.demands().isEmpty() && table.issues().isEmpty()).isFalse();
    }
  }

  private static Map<String, String> parts(String size) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "xl/workbook.xml",
        """
        <workbook xmlns:r='urn:r'><sheets><sheet name='Notes' r:id='a'/>
        <sheet name='Old' state='hidden' r:id='b'/><sheet name='Peak' r:id='c'/></sheets></workbook>
        """);
    parts.put(
        "xl/_rels/workbook.xml.rels",
        """
        <Relationships><Relationship Id='a' Type='x/worksheet' Target='notes.xml'/>
        <Relationship Id='b' Type='x/worksheet' Target='old.xml'/>
        <Relationship Id='c' Type='x/worksheet' Target='/xl/peak.xml'/>
        <Relationship Id='d' Type='x/sharedStrings' Target='strings.xml'/>
        <Relationship Id='e' Type='x/styles' Target='styles.xml'/></Relationships>
        """);
    parts.put(
        "xl/strings.xml",
        "<sst><si><t>From</t></si><si><t>To</t></si><si><t>Size</t></si><si><r><t>Zü</t></r><r><t>rich</t></r><rPh><t>x</t></rPh></si></sst>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0" Gbps"'/>
        <numFmt numFmtId='165' formatCode='0.0,\\ "Gbps"'/>
        <numFmt numFmtId='166' formatCode='_(* #,##0.00_);[Red]\\(0\\)'/></numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/>
        <xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/></cellXfs></styleSheet>
        """);
    parts.put(
        "xl/notes.xml",
        "<worksheet><sheetData><row><c t='s'><v>2</v></c></row></sheetData></worksheet>");
    parts.put("xl/old.xml", SHEET.formatted("<c r='D4'><v>1</v></c>"));
    parts.put("xl/peak.xml", SHEET.formatted(size));
    return parts;
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
