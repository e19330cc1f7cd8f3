package org.simpol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.io.Samples.demands;
import static org.simpol.io.Samples.error;
import static org.simpol.io.Samples.links;
import static org.simpol.io.Samples.nodes;
import static org.simpol.io.Samples.read;
import static org.simpol.io.Samples.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.Limits;

/** In the texts below, an apostrophe stands for a double quote. */
class NodeLinkJsonTest {
  @TempDir private Path folder;

  @Test
  void readsAGraphWithDemandsBySource() throws Exception {
    ValidNetwork network = read(folder, text("json"));

    assertThat(network.name()).isEqualTo("Harbour");
    assertThat(nodes(network))
        .containsExactly("Quay at 9.97 53.54", "Dock at 10.01 53.52", "Pier", "Island");
    assertThat(links(network)).hasSize(4).startsWith("Quay--Dock: 0 1 duplex 100 delay 2 metric 5");
    assertThat(demands(network)).containsExactly("0 2 7.5", "0 3 1", "3 1 2");
    assertThat(network.hasUnits()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          {'directed':true,'nodes':[{'id':'A'},{'id':'B'}],'edges':[{'source':'A','target':'B','capacity':5}]} ! A->B: 0 1 one_way 5
          {'nodes':[{'name':'A'},{'name':'B'}],'links':[{'source':0,'target':1,'bw':'1G'}]} ! A--B: 0 1 duplex 1000
          {'nodes':[{'id':'A'},{'id':'B'}],'links':[{'source':{'id':'A'},'target':{'id':'B'},'bw':5}]} ! A--B: 0 1 duplex 5
          {'links':[{'from':'A','to':'B','attributes':{'capacity':{'value':10,'unit':'Gbps'}}}]} ! A--B: 0 1 duplex 10000
          {'elements':{'edges':[{'data':{'source':'A','target':'B','capacity':5}}]}} ! A--B: 0 1 duplex 5
          {'graph':{'capacity_unit':'Gbps'},'links':[{'source':'A','target':'B','capacity':5}]} ! A--B: 0 1 duplex 5000
          """)
  void readsTheDialects(String json, String link) throws Exception {
    assertThat(links(read(folder, json.replace('\'', '"')))).containsExactly(link);
  }

  @Test
  void readsTheUnitOfDemands() throws Exception {
    String json =
        "{'links':[{'source':'A','target':'B','capacity':'9G'}],'demands':[{'src':'A','dst':'B','rate_gbps':4}]}";

    assertThat(demands(read(folder, json.replace('\'', '"')))).containsExactly("0 1 4000");
  }

  @Test
  void findsTheTimeSlotsOfRoadefBesideTheNetwork() throws Exception {
    String net =
        "{'directed':true,'nodes':[{'name':'1','id':0},{'name':'0','id':1}],'links':[{'id':0,'from':0,'to':1,'metric':3,'capacity':40}]}";
    String traffic = "{'num_time_slots':2,'demands':[{'v':[5.0,8.0],'s':0,'t':1}]}";
    Files.writeString(folder.resolve("a-tm.json"), traffic.replace('\'', '"'));

    ValidNetwork network =
        Importer.read(
            Files.writeString(folder.resolve("a-net.json"), net.replace('\'', '"')),
            ImportOptions.DEFAULTS);

    assertThat(network.matrices()).containsExactly("slot 0", "slot 1");
    assertThat(network.demands().get(0).from()).isZero();
    assertThat(network.demands().get(0).sizes()).containsExactly(5, 8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          {'a':1} ! 1: This JSON has no 'nodes' and 'links'
          {'nodes':[{'id':1}],'links':[{'source':1,'target':7}]} ! 1: There is no node '7'
          {'links':[{'source':1}]} ! 1: This entry of 'links' has no 'target'
          {'links':[{'source':1,'target':2,'capacity':Infinity}]} ! 1: Expected a rate
          {'links':[{'source':1,'target':2}]}{} ! 1: More follows the end
          """)
  void refusesAFault(String json, String expected) {
    assertThat(error(folder, json.replace('\'', '"'))).startsWith(expected);
  }

  @Test
  void keepsToTheLimits() {
    String nodes =
        IntStream.rangeClosed(0, Limits.NODES)
            .mapToObj(id -> "{\"id\":" + id + "}")
            .collect(Collectors.joining(",", "{\"nodes\":[", "]}"));

    assertThat(error(folder, nodes)).contains("There are more than");
    assertThat(error(folder, "{\"a\":" + "[".repeat(10_000))).contains("nested too deeply");
  }
}
