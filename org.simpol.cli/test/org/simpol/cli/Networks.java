package org.simpol.cli;

/** Networks small enough to plan by hand. */
final class Networks {
  /**
   * 12 Gbps over a direct link of 10 and a detour of 5. The optimum is 80%, with 8 and 4 Gbps; one
   * path costs 120%.
   */
  static final String TRIANGLE =
      """
      network Triangle

      node A, B, C

      link ab: A -- B capacity 10 Gbps
      link ac: A -- C capacity 5 Gbps
      link cb: C -- B capacity 20 Gbps

      demand d: A -> B 12 Gbps
      """;

  /** The same with 1 Gbps to a node that hangs on one link. */
  static final String TRIANGLE_WITH_SPUR =
      TRIANGLE
          + """
          node D
          link spur: B -- D capacity 10 Gbps
          demand far: B -> D 1 Gbps
          """;

  /** The triangle in REPETITA's format, without units. */
  static final String GRAPH =
      """
      NODES 3
      label x y
      A 0 0
      B 0 0
      C 0 0

      EDGES 3
      label src dest weight bw delay
      ab 0 1 1 10 1
      ac 0 2 1 5 1
      cb 2 1 1 20 1
      """;

  static final String DEMANDS =
      """
      DEMANDS 1
      label src dest bw
      d 0 1 12
      """;

  /** The triangle without capacities or traffic. */
  static final String GML =
      """
      graph [
        node [ id 0 label "A" ] node [ id 1 label "B" ] node [ id 2 label "C" ]
        edge [ source 0 target 1 ] edge [ source 0 target 2 ] edge [ source 2 target 1 ]
      ]
      """;

  private Networks() {}
}
