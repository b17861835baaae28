package dev.kiefer.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The rule of the architecture that concerns the command line. Those of the libraries are in {@code core/integration}. */
class CommandLineRulesTest {
    @Test
    void theCommandLineUsesOnlyWhatAnyProgramCan() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.kiefer..internal..")
                .check(new ClassFileImporter()
                        .importUrl(
                                Cli.class.getProtectionDomain().getCodeSource().getLocation()));
    }
}
