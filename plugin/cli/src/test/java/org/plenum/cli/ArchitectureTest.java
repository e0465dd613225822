package org.plenum.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md. It stands here because this module sees all the others. */
class ArchitectureTest {
    private static final JavaClasses PLENUM = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.plenum");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PLENUM);
    }

    @Test
    void theRuntimeKnowsNothingOfIfc() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.plenum.ifc..",
                        "org.plenum.report..",
                        "org.plenum.cli..",
                        "org.plenum.panel..",
                        "org.plenum.bimserver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.plenum.ifc..", "org.plenum.cli..")
                .check(PLENUM);
    }

    @ParameterizedTest(name = "{0} only in {1}")
    @CsvSource({
        "org.bimserver.., org.plenum..bimserver..",
        "org.graalvm.., org.plenum.script",
        "org.antlr.., org.plenum.script..",
        "jakarta.xml.bind.., org.plenum.xml..",
        "org.plenum.xml.internal, org.plenum.xml..",
        "javax.measure.., org.plenum.units",
        "org.dhatim.fastexcel.reader.., org.plenum.table",
        "j2html.., org.plenum.ifc.register",
        "io.javalin.., org.plenum.panel..",
        "picocli.., org.plenum.cli"
    })
    void aLibraryEndsAtItsPackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PLENUM);
    }

    @Test
    void theCommandLineCallsUseCasesAndReadsNoFormatItself() {
        noClasses()
                .that()
                .resideInAPackage("org.plenum.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.plenum.xml..", "org.plenum.ifc.authoring")
                .check(PLENUM);
    }

    @Test
    void theCommandLineOffersNoApiButItsEntryPoint() {
        classes()
                .that()
                .resideInAPackage("org.plenum.cli")
                .and()
                .arePublic()
                .should()
                .haveSimpleName("Plenum")
                .check(PLENUM);
    }
}
