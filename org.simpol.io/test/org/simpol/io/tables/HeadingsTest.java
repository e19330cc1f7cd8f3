package org.simpol.io.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.io.Importer;
import org.simpol.model.DemandSpec;
import org.simpol.model.Units;

/** Tables as planners head them, for the nodes A, B and C. In them, ~ stands for a line end. */
class HeadingsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          Source Device,Destination Device,Traffic p95 Gbps~A,B,9 ! 9000 !
          from,to,Traffic [Gigabits per second]~A,B,1.5 ! 1500 !
          from,to,Traffic (Gbps) 95th %ile~A,B,2 ! 2000 !
          Our terabit core~from,to,size~A,B,2 ! 2 !
          Traffic (gigabit)~from,to,size~A,B,2 ! 2000 ! to be in Gbps
          from,to,traffic_kbit_s~A,B,1000 ! 1 !
          from,to,rate,scale~A,B,1.5,G ! 1500 !
          from,to,capacity_mbps,demand~A,B,10000,20 ! 20 ! not used: 'capacity_mbps'
          src,dst,Mbps,sampling_rate~A,B,15,1000 ! 15 ! not used: 'sampling_rate'
          from,to,traffic per user (Mbps)~A,B,2 ! 2 ! without regard to 'per user'
          from,to,Circuits,Mbps per circuit~A,B,8,2 ! 2 ! without regard to 'per circuit'
          from,to,Mbps,Active~A,B,2,yes~A,C,3,no ! 2 3 ! 3 WARNING Rows whose 'Active' is 'no' count
          from,to,Direction,Mbps~A,B,out,2~A,C,in,3 ! 2 3 ! 3 WARNING Rows whose 'Direction' is 'in' count
          Bidirectional traffic~from,to,Gbps~A,B,2 ! 2000 ! in one direction only
          Source,,Destination,,Gbps~Site,Router,Site,Router,~x,A,y,B,2 ! 2000 ! not used: 'Source Site'
          source,target,weight~A,B,5 ! 5 ! taking 'weight' for it
          from,to,class,size~A,B,gold,10~A,B,rest,30~A,B,Subtotal,40~Grand Total,,,40 ! 10 30 ! 'Subtotal'
          Source,Destination,Sum of Gbps~A,B,1~,C,2~A Total,,3~Grand Total,,3 ! 1000 2000 ! as in a pivot table
          Row Labels,A,B,Grand Total~A,,1,1~B,2,,2~Grand Total,2,1,3 ! 1 2 ! 'Grand Total'
          to/from,A,B,Remarks~A,0,0,new~B,7,0, ! 7 ! not used: 'Remarks'
          pair,Gbps~A-B,1~A->C,2 ! 1000 2000 ! the first sends
          Relation (Gbps),traffic~A-B,1 ! 1000 ! to be in Gbps
          Destination-Source,Gbps~B-A,1 ! 1000 !
          Senke;Quelle;Verkehr in GBit/s~B;A;2,5 ! 2500 !
          Origine;Extrémité;Débit (Gbit/s)~A;B;2 ! 2000 !
          Naar;Van;Verkeer Gbps~B;A;2 ! 2000 !
          Cel;Źródło;Ruch [Gb/s]~B;A;2 ! 2000 !
          Назначение;Источник;Трафик, Гбит/с~B;A;2 ! 2000 !
          目的节点,源节点,流量(Gbps)~B,A,2 ! 2000 !
          Somme de Gbit/s;Étiquettes de colonnes;~Étiquettes de lignes;B;C~A;2;3 ! 2000 3000 ! to be in Gbps
          Gbps,from A,from C~to B,2,4 ! 2000 4000 ! the columns to send
          ,VAN,FRA~,B,C~A,2,4 ! 2 4 ! not square
          From,To,B,C~A,,2,4 ! 2 4 ! not square
          ,to B,to C~from A,2,4 ! 2 4 ! not square
          `# dst src Gbps~B A 2` ! 2000 !
          +---+---+---+~| src | dst | gbps |~+---+---+---+~| A | B | 2 |~+---+---+---+ ! 2000 !
          ┌──┬──┬──┐~│ src │ dst │ gbps │~├──┼──┼──┤~│ A │ B │ 2 │~└──┴──┴──┘ ! 2000 !
          from,to,class,size~A,B,x,2~A,B,y,3~A,B,Razem,5 ! 2 3 ! 'Razem'
          from,to,class,size~A,B,gold,2~A,B,silver,3~A,B,bronze,5 ! 2 3 5 ! not used: 'class'
          name,from,to,size~x,A,B,2~y,A,B,3~z,A,B,5 ! 2 3 5 ! 4 WARNING The row 'z' equals the sum
          from,to,class,shift,size~A,B,gold,early,5~A,B,gold,late,4 ! 5 4 ! Does 'shift' give their times?
          """)
  void usesOrNamesEveryWord(String text, String sizes, String message) throws IOException {
    DemandTable table = read(text, "");

    assertThat(table.demands().get(0).from()).isZero();
    assertThat(
            table.demands().stream()
                .map(row -> Units.plain(row.size()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(sizes);
    if (message == null) {
      assertThat(table.issues()).isEmpty();
    } else {
      assertThat(Tables.issues(table)).anyMatch(issue -> issue.contains(message));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,Avg Gbit/s,Peak Gbit/s~A,B,1,2 ! --columns size=HEADING decides
          from,to,A->B (Gbps),B->A (Gbps)~A,B,1,2 ! Give each direction a row
          from,to,capacity~A,B,10 ! 'capacity' is a link's capacity
          from,to,Traffic (x1000 Mbps)~A,B,1 ! is not a rate
          from,to,traffic (log10 bps)~A,B,9 ! is not a rate
          from,to,traffic (10G waves)~A,B,2 ! names the unit of the numbers
          from,to,Mbps~A,B,2.5K ! thousands of Mbps
          from,to,Gbps,~,,mean,peak~A,B,1,2 ! the column 'Gbps mean' or 'Gbps peak'
          ,,gbps,gbps~,,mean,max~src,dst,,~A,B,1,2 ! the column 'gbps mean' or 'gbps max'
          from,to,Gbps,,from,to,Gbps~A,B,1,,B,C,2 ! More than one column is headed 'from'
          ,A,B,,,A,B~A,,1,,A,,2~B,3,,,B,4, ! Put matrices that stand side by side below one another
          from,to,Mbps,seq~A,B,10,1~A,B,20,2 ! --columns time=seq makes a matrix
          from,to,Mbps,taken~A,B,1,45352.25~A,B,2,45352.5 ! under another 'taken'
          from,to,Mbps,type~A,B,2,average~A,B,5,peak ! its rows do not add up
          from,to,class,size~A,B,gold,10~A,B,Total,99 ! add up to 10, not 99
          from,to,class,size~A,B,voice,2~A,B,data,3~A,B,Both,5 ! The row 'Both' equals the sum
          from,to,class,size~A,B,IP,5~A,B,TCP,2~A,B,UDP,3 ! The row 'IP' equals the sum
          from,to,class,size~A,B,voice,2~A,B,video,3~A,B,Live,5~A,B,data,9 ! The row 'Live' equals the sum
          time,from,to,class,size~08:00,A,B,x,2~08:00,A,B,y,3~08:00,A,B,x+y,5 ! The row 'x+y' equals the sum
          Lähde,Kohde,Gbps~A,B,1 ! --columns from=HEADING,to=HEADING decides
          from,to,size~A,B,1~~from,to,size~A,B,2 ! A second table starts here
          time,A-B,A-D~08:00,1,2 ! 'A-D' is no pair
          """)
  void stopsWhereTwoReadingsRemain(String text, String message) throws IOException {
    DemandTable table = read(text, "");

    assertThat(table.demands()).isEmpty();
    assertThat(Tables.issues(table))
        .anyMatch(issue -> issue.contains("ERROR") && issue.contains(message));
  }

  @Test
  void aLabelThatIsASumOnlyByChanceIsTraffic() throws IOException {
    String one = "from,to,class,size~A,B,x,2~A,B,y,3~A,B,z,5";

    for (DemandTable table :
        List.of(read(one + "~A,C,x,2~A,C,y,3~A,C,z,7", ""), read(one, "time=none"))) {
      assertThat(table.demands()).extracting(DemandSpec::size).startsWith(2.0, 3.0, 5.0);
      assertThat(Tables.issues(table)).allMatch(issue -> issue.contains("NOTE"));
    }
  }

  @Test
  void namedColumnsDecide() throws IOException {
    assertThat(read("x,y,old,new (Gbps)~A,B,1,2", "from=y,to=x,size=new (Gbps)").demands())
        .extracting(DemandSpec::from, DemandSpec::size)
        .containsExactly(tuple(1, 2000.0));
    assertThat(read("from,to,Mbps,seq~A,B,10,1~A,B,20,2", "time=seq").matrices())
        .containsExactly("1", "2");
    assertThat(read("from,to,Mbps,seq~A,B,10,1~A,B,20,2", "time=none").demands()).hasSize(2);
    assertThat(Tables.issues(read("from,to,size~A,B,1", "size=peak")))
        .singleElement()
        .asString()
        .contains("Nothing here is called 'peak'");
  }

  @Test
  void aHeadingThatStandsTwiceNamesNoColumn() throws IOException {
    assertThat(Tables.issues(read("from,to,Gbps,Gbps~A,B,1,2", "size=Gbps")))
        .singleElement()
        .asString()
        .startsWith("1 ERROR More than one column is headed 'Gbps'.");
    assertThat(read("from,to,Gbps,Gbps~,,mean,peak~A,B,1,2", "size=Gbps_peak").demands())
        .extracting(DemandSpec::size)
        .containsExactly(2000.0);
  }

  private DemandTable read(String text, String columns) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
    return Importer.demands(
        file,
        List.of("A", "B", "C"),
        new TableOptions(
            TableOptions.parseColumns(columns, TableOptions.TRAFFIC_ROLES),
            null,
            null,
            "--columns"));
  }
}
