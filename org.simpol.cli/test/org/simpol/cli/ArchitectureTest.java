package org.simpol.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data flows one way: file, network, problem, plan, report. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.simpol");
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?org\\.simpol\\.(dsl\\.ide|dsl\\.ui|\\w+)\\.");

  /** Each bundle, and those that it may use. */
  static Stream<Arguments> bundles() {
    return Stream.of(
        arguments("model", List.of()),
        arguments("io", List.of("model")),
        arguments("dsl", List.of("model", "io")),
        arguments("dsl.ide", List.of("model", "io", "dsl")),
        arguments("solver", List.of("model")),
        arguments("report", List.of("model", "io", "solver")),
        arguments("design", List.of("model", "solver", "report")),
        arguments(
            "dsl.ui", List.of("model", "io", "dsl", "dsl.ide", "solver", "report", "design")));
  }

  /** The workbench's bundles are not on this class path, so the imports are read from source. */
  @ParameterizedTest
  @MethodSource("bundles")
  void bundlesDependOneWay(String bundle, List<String> allowed) throws IOException {
    Set<String> used = new TreeSet<>();
    for (Path source : sources(bundle)) {
      IMPORT.matcher(Files.readString(source)).results().forEach(found -> used.add(found.group(1)));
    }
    assertThat(sources(bundle)).isNotEmpty();
    used.remove(bundle);
    assertThat(used).isSubsetOf(allowed);
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    List<String> names = new ArrayList<>();
    for (String bundle :
        Stream.concat(bundles().map(row -> (String) row.get()[0]), Stream.of("cli", "benchmark"))
            .toList()) {
      sources(bundle).forEach(source -> names.add(source.getFileName().toString()));
    }
    names.removeIf("package-info.java"::equals);

    assertThat(names).doesNotHaveDuplicates();
  }

  private static List<Path> sources(String bundle) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", "org.simpol." + bundle, "src"))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  @Test
  void onlyTheLanguageServerKnowsItsProtocol() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.simpol.cli.lsp")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(CLASSES);
  }

  @Test
  void onlyTheSolversCompilerSeesTheCheckedNetwork() {
    noClasses()
        .that()
        .resideInAnyPackage("org.simpol.solver", "org.simpol.solver.internal..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.simpol\\.model\\.(ValidNetwork|Topology|\\w+Spec)")
        .check(CLASSES);
  }

  @Test
  void theModelTheImportersAndTheSolverKnowNoEmf() {
    noClasses()
        .that()
        .resideInAnyPackage("org.simpol.model..", "org.simpol.io..", "org.simpol.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.simpol.dsl..", "org.eclipse.emf..", "org.eclipse.xtext..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.simpol.solver", "org.simpol.io"})
  void internalPackagesStayInTheirBundle(String bundle) {
    classes()
        .that()
        .resideInAPackage(bundle + ".internal..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(bundle + "..")
        .check(CLASSES);
  }

  @Test
  void onlyTheSolverCallsOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.simpol.solver.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(CLASSES);
  }

  @Test
  void nothingBelowTheWorkbenchNeedsADisplay() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.ui..", "java.awt..", "javax.swing..")
        .check(CLASSES);
  }
}
