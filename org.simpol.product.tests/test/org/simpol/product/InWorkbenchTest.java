package org.simpol.product;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class InWorkbenchTest {
  @TestFactory
  Stream<DynamicTest> inTheWorkbench() throws IOException, InterruptedException {
    return Installation.built()
        .test("org.simpol.dsl.ui.product", System.getProperty("simpol.tests"), true);
  }
}
