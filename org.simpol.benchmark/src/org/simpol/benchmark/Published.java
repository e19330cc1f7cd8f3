package org.simpol.benchmark;

import java.util.List;
import java.util.Map;
import org.simpol.io.Waxman;

/**
 * The figures that Mirrokni, Thottan, Uzunalioglu and Paul report, to print beside ours.
 *
 * @param paths after the edge-demand LP, the route-demand LP, and the IP at α = 1.1 and 1.5; in
 *     Table III after splitting and after LimBan
 */
record Published(int nodes, int demands, double congestion, List<Integer> paths) {
  static final Published REG = row(0, 8, 1.27, 13, 12, 12, 10);
  static final Published NSF = row(0, 56, 1.43, 60, 60, 57, 56);
  static final Published US = row(0, 30, 4.07, 34, 33, 30, 30);

  static final List<Published> TABLE_II =
      List.of(
          row(60, 20, 0.15, 54, 48, 37, 28),
          row(60, 60, 0.37, 128, 104, 79, 63),
          row(60, 100, 0.43, 193, 164, 122, 101),
          row(60, 140, 0.57, 242, 202, 157, 140),
          row(60, 180, 0.83, 254, 224, 191, 180),
          row(60, 220, 0.94, 310, 271, 226, 220),
          row(60, 260, 1.31, 328, 291, 262, 260),
          row(60, 300, 1.41, 380, 338, 302, 300),
          row(100, 40, 0.35, 67, 52, 50, 43),
          row(100, 200, 0.87, 293, 251, 235, 200),
          row(100, 400, 1.07, 571, 519, 415, 400));

  static final List<Published> TABLE_III =
      List.of(
          row(60, 20, 0.15, 54, 34),
          row(60, 60, 0.31, 147, 109),
          row(60, 100, 0.43, 223, 156),
          row(60, 140, 0.57, 270, 201),
          row(60, 180, 0.83, 319, 263),
          row(60, 220, 0.94, 385, 318),
          row(60, 260, 1.31, 489, 444),
          row(60, 300, 1.41, 560, 502),
          row(60, 340, 1.41, 501, 428));

  /** Table IV's gain over shortest paths, by traffic and demands. */
  static final Map<Waxman.Traffic, Map<Integer, Double>> TABLE_IV =
      Map.of(
          Waxman.Traffic.FIXED, Map.of(200, 1.91, 400, 2.72),
          Waxman.Traffic.RANDOM, Map.of(200, 2.13, 400, 3.17));

  static final List<Published> TABLE_V =
      List.of(
          row(60, 20, 0.20, 57, 47, 34, 24),
          row(60, 60, 0.27, 134, 108, 84, 62),
          row(60, 100, 0.31, 252, 236, 155, 100),
          row(60, 140, 0.56, 231, 209, 154, 140),
          row(60, 180, 0.75, 262, 227, 191, 180),
          row(60, 220, 0.94, 297, 264, 224, 220),
          row(60, 260, 1.22, 322, 289, 260, 260),
          row(60, 300, 1.22, 392, 355, 301, 300),
          row(100, 40, 0.18, 146, 110, 90, 57),
          row(100, 200, 1.23, 243, 217, 207, 200),
          row(100, 400, 1.41, 509, 443, 411, 400));

  private static Published row(int nodes, int demands, double congestion, Integer... paths) {
    return new Published(nodes, demands, congestion, List.of(paths));
  }
}
