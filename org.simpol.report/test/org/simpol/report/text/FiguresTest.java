package org.simpol.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0      | 0",
        "0.0001 | 100 bps",
        "0.064  | 64 kbps",
        "155.52 | 155.5 Mbps",
        "999.96 | 1 Gbps",
        "2500   | 2.5 Gbps",
        "4.2e9  | 4,200 Tbps"
      })
  void ratesTakeTheUnitThatReadsBest(double mbps, String text) {
    assertThat(Figures.rate(true, mbps)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"9953280 | 9,953,280", "12.3456 | 12.35", "0.000123456 | 0.0001235"})
  void ratesWithoutUnitsKeepTheirWholePart(double rate, String text) {
    assertThat(Figures.rate(false, rate)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0 | 0.0%", "0.000123 | 0.012%", "0.5435 | 54.4%", "60.4 | 6,040.0%", "NaN | -"})
  void aSmallShareIsNotRoundedToNothing(double share, String text) {
    assertThat(Figures.percent(share)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1.1, 1.1", "1.23401, 1.235", "1.00001231, 1.0000124"})
  void alphaIsRoundedUpSoThatItStillAllowsItsPlan(double alpha, String text) {
    assertThat(Figures.alpha(alpha)).isEqualTo(text);
  }
}
