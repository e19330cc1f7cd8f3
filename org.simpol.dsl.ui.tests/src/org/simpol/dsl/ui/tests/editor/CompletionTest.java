package org.simpol.dsl.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.dsl.ui.internal.editor.ProposalProcessor;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class CompletionTest {
  private static final String NETWORK =
      """
      node Lisbon, London, "Los Angeles", Paris
      link tunnel: London -- Paris capacity 10 Gbps tags subsea
      link coast: Lisbon -- Paris capacity 10 Gbps
      """;

  @Test
  void completesANodeAndQuotesIt() {
    Typist typist = completing("demand Paris -> Lo");

    assertThat(typist.offers("London")).containsExactly("London", "Los Angeles");
    typist.choose("Los Angeles");

    typist.expect(NETWORK + "demand Paris -> \"Los Angeles\"");
  }

  @Test
  void typingOnNarrowsTheList() {
    Typist typist = completing("demand Paris -> L");
    typist.offers("London");

    typist.type("is");
    typist.choose("Lisbon");

    typist.expect(NETWORK + "demand Paris -> Lisbon");
  }

  @Test
  void completesUnits() {
    assertThat(completing("demand Paris -> London 5 ").offers("Gbps")).contains("kbps", "Tbps");
  }

  @Test
  void completesTheRulesOfADemand() {
    assertThat(completing("demand Paris -> London 5 Gbps ").offers("via"))
        .contains("max hops", "max delay", "avoid tag", "avoid node", "avoid link")
        .doesNotContain("capacity");
  }

  @Test
  void completesTheLinksOfARiskGroup() {
    assertThat(completing("risk storm: ").offers("tunnel"))
        .containsExactlyInAnyOrder("tunnel", "coast");
  }

  @Test
  void tabStepsThroughTheFieldsOfATemplate() {
    Typist typist = completing("deman");
    String template =
        typist.offers("demand").stream().filter(entry -> entry.contains("->")).findFirst().get();

    typist.choose(template);
    typist.type("Paris\tLondon\t7");

    typist.expect(NETWORK + "demand Paris -> London 7 Gbps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"demand Paris -> London 5 Gbps max hops 12", "node Lis\ndemand Paris -> Lis"})
  void leavesEnterAloneAfterAWholeNumberOrName(String line) {
    Typist typist = Typist.on(NETWORK + line);

    assertThat(
            new ProposalProcessor()
                .computeCompletionProposals(typist.viewer(), typist.text().length()))
        .isEmpty();
  }

  private static Typist completing(String start) {
    Typist typist = Typist.on(NETWORK + start);
    typist.press(SWT.CTRL, ' ');
    return typist;
  }
}
