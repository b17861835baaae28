package dev.kiefer.integration.audit;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.kiefer.integration.audit.oracle.Audit;
import dev.kiefer.integration.audit.oracle.Entry;
import dev.kiefer.integration.audit.oracle.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle catches each kind of fault when one is planted in a true result. */
class AuditTest {
    private static final String LOGISTIC = """
            factors: {x: {range: [%s, 5]}}
            model: {family: binomial, formula: ~ x, %s}
            criterion: %s
            %s
            """;
    private static final String KNOWN = "parameters: [0, 1]";

    @TempDir
    Path folder;

    private Path problem(double lowest, String parameters, String criterion, String more) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "problem", ".yaml"),
                LOGISTIC.formatted(lowest, parameters, criterion, more));
    }

    private static Entry withBound(Entry result, double bound) {
        return result.with("certificate", Map.of("efficiencyAtLeast", bound));
    }

    /** The design is optimal where one of its points may not go, and so a little short of it on the whole range. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1.5 | parameters: [0, 1] | D | average
            -1.2 | parameters: [0, 1] | A | average
            -0.9 | parameters: [0, 1] | E | average
            -1.5 | parameters: [0, 1] | G | average
            -2.3 | parameters: [0, 1] | {type: Ds, of: [x]} | average
            0.1 | parameters: [0, 1] | {type: ED, factor: x, mean: 0.5} | average
            -4.9 | parameters: [0, 1] | {type: T, rival: {formula: ~ 1}} | average
            -1.4 | parameters: [{uniform: [-1, 1]}, 1] | D | average
            -0.5 | prior: {type: points, values: [[0, 1], [0, 2]]} | A | minimax
            """)
    void aPeakThatWasNeverSearchedIsFound(double lowest, String parameters, String criterion, String uncertainty)
            throws IOException {
        Trial narrow = new Trial(problem(lowest, parameters, criterion, "uncertainty: " + uncertainty), 1);
        narrow.assertSound(narrow.verdict());
        Entry result = narrow.result();
        Path wide = problem(-5, parameters, criterion, "uncertainty: " + uncertainty);
        // The value of G is a maximum over the region, so it is wrong on the whole range too.
        assertThat(Audit.of(wide, result).kind())
                .isEqualTo(criterion.equals("G") ? Verdict.Kind.WRONG_VALUE : Verdict.Kind.FALSE_BOUND);
    }

    @Test
    void anExactDesignsBoundMayNotExceedItsEfficiency() throws IOException {
        Trial trial = new Trial(problem(-5, KNOWN, "D", "runs: 3"), 1);
        // Weights of a third and two thirds on the optimum's two points.
        double efficiency = Math.sqrt(8.0 / 9);
        assertThat(Audit.of(trial.problem(), withBound(trial.result(), efficiency - 1e-6))
                        .isSound())
                .isTrue();
        assertThat(Audit.of(trial.problem(), withBound(trial.result(), efficiency + 1e-5))
                        .kind())
                .isEqualTo(Verdict.Kind.FALSE_BOUND);
    }

    @Test
    void aWrongValueALowBoundAndAForbiddenPointAreCaught() throws IOException {
        Trial trial = new Trial(problem(-5, KNOWN, "D", ""), 1);
        Entry result = trial.result();
        assertThat(trial.verdict().kind()).isEqualTo(Verdict.Kind.CONFIRMED);
        assertThat(Audit.of(
                                trial.problem(),
                                result.with("value", result.get("value").number() + 1e-5))
                        .kind())
                .isEqualTo(Verdict.Kind.WRONG_VALUE);
        assertThat(Audit.of(trial.problem(), withBound(result, 0.99999)).kind()).isEqualTo(Verdict.Kind.UNCERTIFIED);
        assertThat(Audit.of(problem(-5, KNOWN, "D", "constraints: [x <= 1.5434]"), result)
                        .kind())
                .isEqualTo(Verdict.Kind.INVALID_DESIGN);
    }

    @Test
    void tooManyReplicatesAreCaught() throws IOException {
        Entry result = new Trial(problem(-5, KNOWN, "D", "runs: 4"), 1).result();
        assertThat(Audit.of(problem(-5, KNOWN, "D", "runs: 4\nmax-replicates: 1"), result)
                        .kind())
                .isEqualTo(Verdict.Kind.INVALID_DESIGN);
    }

    @Test
    void theOracleUsesNoCodeOfTheProduct() {
        String oracle = Audit.class.getPackageName();
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("dev.kiefer..").and(resideOutsideOfPackage(oracle)))
                .check(new ClassFileImporter().importPackages(oracle));
    }
}
