package org.toastspec;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.toastspec.design.Design;
import org.toastspec.design.Designs;

class ImplLayoutTest {
  private static final JavaClasses IMPL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.toastspec");

  @Test
  void itNeedsNothingButTheJdk() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.toastspec..", "org.jspecify..")
        .check(IMPL);
  }

  @Test
  void itsPackagesHaveNoCycles() {
    slices().matching("org.toastspec.(*)..").should().beFreeOfCycles().check(IMPL);
  }

  @Test
  void appsAndServicesMeetOnlyThroughPorts() {
    noClasses()
        .that()
        .resideInAnyPackage("..app..", "..systemui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..server..", "..device..")
        .check(IMPL);
    noClasses()
        .that()
        .resideInAPackage("..server..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..app..", "..systemui..", "..device..")
        .check(IMPL);
  }

  @Test
  void theProtocolBranchesOnDecisionsAndNeverOnARelease() {
    noClasses()
        .that()
        .resideInAnyPackage("..app..", "..server..", "..systemui..")
        .should()
        .callMethod(Design.class, "name")
        .orShould()
        .accessClassesThat()
        .belongToAnyOf(Designs.class)
        .check(IMPL);
  }
}
