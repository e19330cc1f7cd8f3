package org.simpol.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.io.Importer;
import org.simpol.model.DemandSpec;
import org.simpol.model.RouteRules;
import org.simpol.model.files.Message;

/** In the tables below, ~ stands for a line end. */
class TextTableTest {
  private static final String PLAIN = "from,to,size~Zürich,Genève,7500.5~Bern,Zürich,1000~";
  private static final String MATRIX =
      ",Zürich,Genève,Bern~Zürich,-,7500.5,0~Genève,,x,~Bern,1000,,~";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        MATRIX,
        "Zürich,Genève,7500.5~Bern,Zürich,1000",
        "Zürich  Genève  7500.5~  Bern Zürich 1000 ",
        "sep=;~Busy hour;;~;;~Source;Destination;Traffic~Zürich;Genève;7.500,5~;;~Bern;Zürich;1.000",
        "Rate (Gbps)\tDST\tSRC~7.5005\tGenève\tZürich~1\tZürich\tBern",
        "srcNode|dstNode|bwGbps~---|---|---~Zürich|Genève|7,5005~Bern|Zürich|1,000",
        "From, To, Bandwidth~ zürich , GENÈVE ,\"7,500.5 Mbps\"~Bern\u00a0,Zu\u0308rich,1G",
        "A-End,Z-End,Mbit/s~Zürich,Genève,7'500.5~Bern,Zürich,1\u202f000",
        "# exported today~from,to,size_kbps~Zürich,Genève,7.5005E+06~from,to,size_kbps~Bern,Zürich,+1e6",
        "from,to,size~,,[Gbps]~Zürich,Genève,7.5005~Bern,Zürich,1",
        "from,to,value,unit~Zürich,Genève,7.5005,Gbps~Bern,Zürich,１０００,Mbps",
        ",from,to,size,~0,Zürich,Genève,7500.5,~1,Bern,Zürich,1000,",
        "Zürich\tGenève\tBern~Zürich\t0\t7500.5\t0~Genève\t0\t0\t0~Bern\t1000\t0\t0",
        ";;;~;from \\ to (Gbps);Genève;Zürich~;Zürich;7,5005;~;Genève;;~;Bern;;1"
      })
  void readsTheSameTrafficWithoutAWord(String text) throws IOException {
    DemandTable table = read(text);
    assertThat(Tables.issues(table)).isEmpty();
    assertThat(Tables.demands(table)).isEqualTo(Tables.TRAFFIC);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          Traffic in Gbps~from,to,size~Zürich,Genève,7.5005~Bern,Zürich,1       ! 1 NOTE Taking the sizes to be in Gbps
          The 100 Gbps core~from,to,size,km~Zürich,Genève,7500.5,1~Bern,Zürich,1000,2 ! 2 NOTE Columns that are not used: 'km'
          from,to,busy hour~Zürich,Genève,7500.5~Bern,Zürich,1000               ! 1 WARNING No column is called size
          from,to,size~Zürich,Genève,7500.5~Bern,Zürich,1 Gbps                  ! 2 WARNING This size has no unit
          from,to,size~Zürich,Genève,7500.5~Bern,Zürich,1000~Source: our probes ! 4 WARNING Skipping 'Source: our probes'
          from;to;size~Zürich;Genève;7.500,5~Bern;Zürich;1.000~Total;;8.500,5   ! 4 NOTE Passing over totals
          ;Genève;Zürich;Sum~Zürich;7500,5;;7500,5~Genève;;;0~Bern;;1000;1000   ! 1 NOTE Passing over totals
          from,to,size~Zürich,Genève,7500.5~# next~from,to,size~Bern,Zürich,1000 ! 4 WARNING The table under 'next' adds
          to/from,Zürich,Genève,Bern~Genève,7500.5,,~Zürich,,,1000~Bern,,,      ! 1 NOTE Taking the columns to send
          ,Zürich,Genève~Zürich,,7500.5~Bern,1000,                              ! 1 WARNING The matrix is not square
          """)
  void saysWhatItAssumes(String text, String issue) throws IOException {
    DemandTable table = read(text);
    assertThat(Tables.issues(table)).singleElement().asString().startsWith(issue);
    assertThat(Tables.demands(table)).isEqualTo(Tables.TRAFFIC);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          from;to;size~Zürich;Bern;1,500                     ! 2 ERROR '1,500' could mean 1500 or 1.5
          from;to;size~Zürich;Bern;20~Bern;Zürich;1.125 Gbps ! 3 ERROR '1.125 Gbps' could mean 1125 or 1.1250
          from;to;size~Zürich;Bern;2.5~Zürich;Bern;2,5~Bern;Zürich;1,500 ! 4 ERROR '1,500' could mean 1500 or 1.5, and the table has both
          from,to,size~Zürich,Bern,7500,5                    ! 2 ERROR This row has more cells
          from,to,size,name~Zürich,Bern,7500,5,              ! 2 ERROR This row has more cells
          from;to;size~Zürich;Bern;5;Gbps                    ! 2 ERROR This row has more cells
          from,to,size~Zürich,Bern,1.2.3                     ! 2 ERROR '1.2.3' in column 3 is not a number
          from,to,size~Zürich,Bern,10³                       ! 2 ERROR '10³' in column 3 is not a number
          from,to,size~Zürich,Bern,#REF                      ! 2 ERROR '#REF' in column 3
          from,to,size~#N/A,Bern,5                           ! 2 ERROR Unknown node '#N/A'
          from,to,size~Zürich,Bern,1.Mai                     ! 2 ERROR 'Mai' is not a unit of rate
          from,to,size~Zürich,Bern,5 MB/s                    ! 2 ERROR 'MB/s' counts bytes
          from,to,traffic (GB)~Zürich,Bern,5                 ! 1 ERROR 'GB' counts bytes
          from,to,traffic (kpps)~Zürich,Bern,5               ! 1 ERROR 'traffic (kpps)' is not a rate
          from,to,size~Zürich,Bern,5~All values in Gbps      ! 3 ERROR This line names a unit
          from,to,size~Zürich,Bern                           ! 2 ERROR The size in column 3 is missing
          from,to,size~,Bern,5                               ! 2 ERROR The node in column 1 is missing
          from,to,size,name~Zürich,Bern,5,"a~b"~~Brn,Zürich,5,c ! 5 ERROR Unknown node 'Brn'. Did you mean 'Bern'?
          from,to,size~Zürich,Bern,5~"Bern,Zürich,5~x        ! 3 ERROR A double quote on this line is never closed
          from,to,traffic 2025,traffic 2030~Zürich,Bern,5,9  ! 1 ERROR It is not clear whether to read the column 'traffic 2025' or
          from,to,km,cost~Zürich,Bern,5,9                    ! 1 ERROR No column holds the sizes
          from,to,size,via~Zürich,Bern,5,Genève              ! 1 ERROR A table cannot hold the rule 'via'
          from,to,size,max hops~Zürich,Bern,5,0              ! 2 ERROR A limit on hops is a whole number
          Zurch,Bern,5~Bern,Zürich,5                         ! 1 ERROR Unknown node 'Zurch'
          Hier,Dort,Menge~Bern,Zürich,5                      ! 1 ERROR It is not clear which column is which
          ,Zürich,Bern~Zürich,,5~Zürich,,6~Bern,1,           ! 3 ERROR The matrix has two rows for 'Zürich'
          ,Zürich,Bern,Basel~Zürich,,5,1~Bern,1,,            ! 1 ERROR Unknown node 'Basel'
          ,Zürich,Bern~Zürich,5~Bern,1,                      ! 2 ERROR This row has fewer cells
          Destination,Zürich,Bern~Zürich,,5~Bern,1,          ! 1 ERROR It is not clear whether 'Destination' means the rows
          just some words                                    ! 0 ERROR No demands found
          ~~                                                 ! 0 ERROR The table is empty
          """)
  void refusesWhatCouldBeMisread(String text, String issue) throws IOException {
    DemandTable table = read(text);
    assertThat(Tables.issues(table))
        .filteredOn(said -> said.contains("ERROR"))
        .singleElement()
        .asString()
        .startsWith(issue);
    assertThat(table.demands()).isEmpty();
  }

  @Test
  void takesTheDotAsDecimalMarkBetweenCommasAndSaysSo() throws IOException {
    DemandTable table = read("from,to,size~Zürich,Bern,\"1,500\"~Bern,Zürich,1.125");
    assertThat(Tables.demands(table)).containsExactly("Zürich>Bern 1500", "Bern>Zürich 1.125");
    assertThat(Tables.issues(table))
        .singleElement()
        .asString()
        .startsWith("2 WARNING '1,500' could mean 1500 or 1.5.");
  }

  @Test
  void warnsOfHalfAMatrix() throws IOException {
    assertThat(Tables.issues(read(",Zürich,Genève,Bern~Zürich,,1,2~Genève,,,3~Bern,,,")))
        .singleElement()
        .asString()
        .contains("one way only");
  }

  @Test
  void readsNamesAndLimits() throws IOException {
    List<DemandSpec> rows =
        read("name,from,to,size,max hops,max latency (s)~voice,Zürich,Bern,5,3,0.04~,Bern,St. Gallen,5,,-")
            .demands();
    assertThat(rows).extracting(DemandSpec::name).containsExactly("voice", null);
    assertThat(rows)
        .extracting(DemandSpec::rules)
        .containsExactly(RouteRules.limits(3, 40), RouteRules.NONE);
  }

  @Test
  void tellsApartNodesThatDifferOnlyInCase() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "from,to,size\nab,AB,1\nAb,ab,1\n");
    assertThat(Tables.issues(Importer.demands(file, List.of("ab", "AB"), TableOptions.NONE)))
        .singleElement()
        .asString()
        .startsWith("3 ERROR 'Ab' could be the node 'ab' or 'AB'");
  }

  @Test
  void readsAMatrixWhoseNodesAreNumbers() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), ",1,2,3\n1,0,2,3\n2,1,0,0\n3,0,0,0\n");
    assertThat(Importer.demands(file, List.of("1", "2", "3"), TableOptions.NONE).demands())
        .extracting(row -> row.from() + ">" + row.to() + " " + row.size())
        .containsExactly("0>1 2.0", "0>2 3.0", "1>0 1.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
  void readsAnyEncodingWithAnyLineEnd(String charset) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThat(
              Tables.demands(
                  Tables.read(
                      folder, PLAIN.replace("~", lineEnd).getBytes(Charset.forName(charset)))))
          .isEqualTo(Tables.TRAFFIC);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        MATRIX,
        "T~name\tfrom\tto\tGbps\tmax delay~a\tZürich\tGenève\t\"7,5\"\t3 ms~b\tBern\tZürich\t1\t4"
      })
  void damageGivesDemandsOrAReasonAndNothingElse(String text) throws IOException {
    for (int seed = 0; seed < 500; seed++) {
      DemandTable table =
          Tables.read(folder, Tables.damage(seed, text.replace('~', '\n').getBytes(UTF_8)));
      assertThat(table.demands().isEmpty() && table.issues().isEmpty()).isFalse();
      assertThat(table.demands())
          .allMatch(row -> row.from() >= 0 && row.to() >= 0 && !Double.isNaN(row.size()));
      assertThat(table.issues())
          .extracting(Message::text)
          .noneMatch(said -> said.contains("Exception") || said.contains("null"));
    }
  }

  private DemandTable read(String text) throws IOException {
    return Tables.read(folder, text.replace('~', '\n').getBytes(UTF_8));
  }
}
