package org.toastspec.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConformanceLayoutTest {
  private static final String ROOT = "org.toastspec.conformance.";
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.toastspec.conformance", "tlc2.module");

  /** Each package may use those before it, and no other. */
  private static final List<String> STAGES =
      List.of(
          "support",
          "driver",
          "spec",
          "tlc",
          "trace",
          "graph",
          "backend",
          "plain",
          "android",
          "replay",
          "verdict",
          "validate",
          "threads",
          "report",
          "scenario",
          "scale",
          "review",
          "junit",
          "cli");

  @Test
  void dataFlowsOneWay() {
    for (int i = 0; i < STAGES.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(ROOT + STAGES.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(STAGES.subList(i + 1, STAGES.size())))
          .check(CODE);
    }
  }

  @Test
  void everyPackageIsAStage() {
    classes()
        .that()
        .resideInAPackage(ROOT + ".")
        .should()
        .resideInAnyPackage(packages(STAGES))
        .check(CODE);
  }

  @Test
  void noDriverCanSeeWhatTheSpecExpects() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("driver", "backend", "plain", "android")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(List.of("spec", "tlc", "trace", "graph")))
        .check(CODE);
  }

  @Test
  void theExporterNeedsOnlyTlc() {
    noClasses()
        .that()
        .resideInAPackage("tlc2.module")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.toastspec..", "com..")
        .check(CODE);
  }

  private static String[] packages(List<String> stages) {
    return stages.stream().map(stage -> ROOT + stage + "..").toArray(String[]::new);
  }
}
