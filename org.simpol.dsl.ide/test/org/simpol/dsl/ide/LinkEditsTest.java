package org.simpol.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simpol.model.files.BadInputException;

class LinkEditsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity  10 /* was 5 */ Mbps // note | capacity  2.5 /* was 5 */ Gbps // note
          capacity 1G delay 2                   | capacity 2.5Gbps delay 2
          tags capacity capacity 10             | tags capacity capacity 2500
          capacity 10 units Gbps                | capacity 2.5 units Gbps
          planned upgrade 1 Gbps cost 3         | capacity 2.5 Gbps upgrade 1 Gbps cost 3
          upgrade 100 cost 3 planned            | upgrade 100 cost 3 capacity 2500
          """)
  void setsACapacityInTheWayThatTheStatementHasIt(String before, String after)
      throws BadInputException {
    String start = "node A, B\r\nlink A -- B capacity 1\r\nlink A -- B ";

    List<Edit> edits = document(start + before).setCapacities(Map.of("A--B#2", 2500.0));

    assertThat(Edit.apply(start + before, edits)).isEqualTo(start + after);
  }

  @Test
  void setsOrAddsAMetric() throws BadInputException {
    String text = "node A, B link x: A -- B metric 3 capacity 1 link y: A -- B capacity 1 // slow";

    assertThat(Edit.apply(text, document(text).setMetric("x", 20)))
        .isEqualTo(text.replace("3", "20"));
    assertThat(Edit.apply(text, document(text).setMetric("y", 20)))
        .endsWith("capacity 1 metric 20 // slow");
  }

  @Test
  void saysWhyItCannot() {
    NetplanDocument document = document("node A, B link x: A -- B capacity 1");

    assertThatThrownBy(() -> document.setMetric("y", 1)).hasMessageContaining("no link 'y'");
    assertThatThrownBy(() -> document.setCapacities(Map.of("x", 0.0)))
        .hasMessageContaining("above 0");
    assertThatThrownBy(() -> document(document.text() + " metric").setMetric("x", 1))
        .hasMessageContaining("syntax errors");
  }

  private static NetplanDocument document(String text) {
    return new NetplanDocument(Path.of("test.netplan"), text);
  }
}
