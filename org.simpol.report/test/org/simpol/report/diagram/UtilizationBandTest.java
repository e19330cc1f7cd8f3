package org.simpol.report.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UtilizationBandTest {

  @ParameterizedTest
  @CsvSource({
    "0, IDLE",
    "0.001, QUIET",
    "0.5, LIGHT",
    "0.51, MODERATE",
    "0.9, BUSY",
    "1.0000000001, FULL",
    "1.001, OVERLOADED"
  })
  void includesItsUpperEnd(double utilization, UtilizationBand band) {
    assertThat(UtilizationBand.of(utilization)).isEqualTo(band);
  }

  @Test
  void bandsOfOneWidthDifferInBrightness() {
    UtilizationBand[] bands = UtilizationBand.values();
    for (int i = 1; i < bands.length; i++) {
      assertThat(bands[i].width()).isGreaterThanOrEqualTo(bands[i - 1].width());
      if (bands[i].width() == bands[i - 1].width()) {
        assertThat(luma(bands[i].color())).isLessThan(luma(bands[i - 1].color()) - 35);
      }
    }
  }

  private static double luma(Rgb color) {
    return 0.299 * color.red() + 0.587 * color.green() + 0.114 * color.blue();
  }
}
