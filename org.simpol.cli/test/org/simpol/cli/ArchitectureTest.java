package org.simpol.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data flows one way: file, network, problem, plan, report. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.simpol");

  @Test
  void bundlesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("dsl")
        .definedBy("org.simpol.dsl..")
        .layer("solver")
        .definedBy("org.simpol.solver..")
        .layer("importers")
        .definedBy("org.simpol.importers..")
        .layer("report")
        .definedBy("org.simpol.report..")
        .layer("cli")
        .definedBy("org.simpol.cli..")
        .whereLayer("dsl")
        .mayNotAccessAnyLayer()
        .whereLayer("solver")
        .mayOnlyAccessLayers("dsl")
        .whereLayer("importers")
        .mayOnlyAccessLayers("dsl")
        .whereLayer("report")
        .mayOnlyAccessLayers("solver", "dsl")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void onlyTheCompilerOfTheSolverKnowsTheLanguage() {
    noClasses()
        .that()
        .resideInAPackage("org.simpol.solver..")
        .and()
        .resideOutsideOfPackage("org.simpol.solver.compile..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.simpol.dsl..", "org.eclipse.emf..", "org.eclipse.xtext..")
        .check(CLASSES);
  }

  @Test
  void reportsTakeFromTheLanguageOnlyItsWayOfWritingFiles() {
    classes()
        .that()
        .resideInAPackage("org.simpol.dsl..")
        .and()
        .resideOutsideOfPackage("org.simpol.dsl.files")
        .should()
        .onlyHaveDependentClassesThat()
        .resideOutsideOfPackage("org.simpol.report..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.simpol.solver", "org.simpol.importers"})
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
