package dev.kiefer.integration;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.kiefer.api.Plugin;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.InstalledExtension;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.report.Report;
import dev.kiefer.testkit.LinkContract;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of the architecture that Maven's scopes cannot hold alone. */
class ModuleRulesTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .importUrls(Stream.concat(
                            Stream.of(Plugin.class, Kiefer.class, ProblemFiles.class, Report.class, LinkContract.class),
                            ServiceLoader.load(Plugin.class).stream().map(ServiceLoader.Provider::type))
                    .map(ModuleRulesTest::moduleOf)
                    .toList());
    private static final String[] PLUGINS = ServiceLoader.load(Plugin.class).stream()
            .map(plugin -> plugin.type().getPackageName() + "..")
            .toArray(String[]::new);
    private static final String API = "dev.kiefer.api..";
    private static final String INTERNAL = "dev.kiefer.engine.internal.";
    private static final String CLI = "dev.kiefer.cli..";

    private static URL moduleOf(Class<?> member) {
        return member.getProtectionDomain().getCodeSource().getLocation();
    }

    @Test
    void theApiStandsAloneAndHasNoGuice() {
        classes()
                .that()
                .resideInAPackage(API)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(API, "java..", "org.ojalgo..", "org.jspecify..")
                .check(ALL);
    }

    @Test
    void pluginsUseOnlyTheApiAndNothingUsesThem() {
        assertThat(PLUGINS).hasSizeGreaterThan(5);
        for (String plugin : PLUGINS) {
            noClasses()
                    .that()
                    .resideInAPackage(plugin)
                    .should()
                    .dependOnClassesThat(resideInAnyPackage("dev.kiefer..", "com.google..")
                            .and(not(resideInAnyPackage(API, plugin))))
                    .check(ALL);
            noClasses()
                    .that()
                    .resideOutsideOfPackage(plugin)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(plugin)
                    .check(ALL);
        }
    }

    @Test
    void theLibraryPrintsNothingAndKeepsNoGlobalState() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(System.class, "setProperty", String.class, String.class)
                .check(ALL);
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .and()
                .doNotHaveSimpleName("Logs")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("org.slf4j.LoggerFactory")
                .because("it prints a complaint when there is no provider")
                .check(ALL);
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage(CLI)
                .should()
                .beFinal()
                .check(ALL);
    }

    @Test
    void eachOutsideLibraryHasOneUser() {
        usedOnlyBy(CLI, CLI, "ch.qos..", "picocli..", "me.tongfei..");
        usedOnlyBy("dev.kiefer.formats..", "org.snakeyaml..", "tools.jackson..", "de.siegmar..", "org.dhatim..");
        usedOnlyBy("dev.kiefer.report..", "org.jetbrains..");
        usedOnlyBy("dev.kiefer.testkit..", "dev.kiefer.testkit..", "org.junit..", "org.assertj..");
    }

    @Test
    void noModuleUsesTheInternalsOfAnother() {
        usedOnlyBy("dev.kiefer.formats..", "dev.kiefer.formats.internal.input..");
        usedOnlyBy("dev.kiefer.report..", "dev.kiefer.report.internal..");
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.kiefer.engine..", "dev.kiefer.testkit..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(INTERNAL + ".")
                .because(
                        "only the test kit, which is released with the engine, needs to build an objective as the engine does")
                .check(ALL);
    }

    /** The layers of {@code docs/architecture.md}. A package may use those of the layers below its own. */
    @Test
    void theEngineHasLayers() {
        List<String> layers = List.of(
                "simulate",
                "assess next predict sweep",
                "precision",
                "design fit read",
                "formulation plugin result",
                "solve",
                "certify feasible",
                "search",
                "objective region study work",
                "rules");
        List<String> notBelow = new ArrayList<>();
        for (String layer : layers) {
            List<String> packages = Stream.of(layer.split(" "))
                    .map(name -> INTERNAL + name + "..")
                    .toList();
            notBelow.addAll(packages);
            for (String own : packages) {
                noClasses()
                        .that()
                        .resideInAPackage(own)
                        .should()
                        .dependOnClassesThat(resideInAnyPackage(notBelow.toArray(String[]::new))
                                .and(not(resideInAnyPackage(own))))
                        .check(ALL);
            }
        }
        classes()
                .that()
                .resideInAPackage(INTERNAL + "*..")
                .should()
                .resideInAnyPackage(notBelow.toArray(String[]::new))
                .check(ALL);
    }

    @Test
    void certificatesAreMadeInOnePlace() {
        classes()
                .that()
                .implement(Certificate.class)
                .should()
                .resideInAPackage(INTERNAL + "certify")
                .check(ALL);
    }

    private static void usedOnlyBy(String user, String... packages) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(ALL);
    }

    /** Names of one or two letters, and those that are also the engine's own words, cannot be told from other text. */
    @Test
    void theEngineNamesNoPlugin() throws IOException {
        Set<String> ownWords = Set.of("auto", "exact", "draws", "points", "spacing", "log", "mean");
        List<String> literals = Problems.KIEFER.extensions().stream()
                .map(InstalledExtension::name)
                .filter(name -> name.length() > 2 && !ownWords.contains(name))
                .map(name -> '"' + name + '"')
                .toList();
        try (Stream<Path> files = Files.walk(Path.of("..", "engine", "src", "main"))) {
            // Plan names two in the deprecated members that release 1.0 had.
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith("Plan.java"))
                    .toList()) {
                assertThat(Files.readAllLines(file).stream()
                                .filter(line -> literals.stream().anyMatch(line::contains)))
                        .as(file.toString())
                        .allMatch(line -> line.strip().matches("(/?\\*|//).*"));
            }
        }
    }

    @Test
    void theBomListsEveryLibrary() throws IOException {
        Pattern artifact = Pattern.compile("<artifactId>(kiefer-(?!parent|bom|cli|integration)[a-z]+)</artifactId>");
        List<String> built = new ArrayList<>();
        for (String module : Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(Path.of("..", "..", "pom.xml")))
                .results()
                .map(found -> found.group(1))
                .toList()) {
            String head =
                    Files.readString(Path.of("..", "..", module, "pom.xml")).split("<description>", 2)[0];
            artifact.matcher(head).results().forEach(found -> built.add(found.group(1)));
        }
        assertThat(artifact.matcher(Files.readString(Path.of("..", "bom", "pom.xml")))
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyInAnyOrderElementsOf(built);
    }
}
