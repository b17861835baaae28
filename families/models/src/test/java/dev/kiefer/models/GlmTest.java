package dev.kiefer.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.model.Model;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.testkit.ModelContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlmTest extends ModelContract {
    @Override
    protected Problem problem() {
        return problem(ModelSpec.of("dead/total ~ strain*x + log(x) + offset(x/9)")
                .family(Spec.of("binomial").with("trials", 5))
                .link("cloglog")
                .parameters(-1, 0.5, 0.3, 0.2, -0.1));
    }

    private static Problem problem(ModelSpec model) {
        return Problem.builder()
                .range("x", 1, 3)
                .categories("strain", "wild", "A")
                .model(model)
                .build();
    }

    private Model model(ModelSpec spec) {
        return engine().study(problem(spec)).first().model();
    }

    @ParameterizedTest
    @CsvSource({"gaussian, identity", "binomial, logit", "poisson, log", "gamma, inverse", "inverse-gaussian, 1/mu^2"})
    void defaultLinksAreThoseOfR(String family, String link) {
        assertThat(model(ModelSpec.of("~ x").family(family)).description()).containsEntry("link", link);
    }

    @Test
    void explainsAFamilyThatIsWrittenAsInR() {
        assertThatThrownBy(() -> model(ModelSpec.of("~ x").family("Gamma(link = log)")))
                .hasMessageContaining("Write family: gamma, give any link under its own key");
    }

    @Test
    void describesItself() {
        Model model = engine().study(problem()).first().model();
        assertThat(model.description()).containsEntry("family", "binomial (trials 5)");
        assertThat(model.responseColumns()).containsExactly("dead", "total");
    }

    @Test
    void needsParametersOnlyIfTheWeightVaries() {
        assertThat(model(ModelSpec.of("~ x").family("poisson")).placeholder()).isEmpty();
        for (ModelSpec spec : List.of(
                ModelSpec.of("~ x"),
                ModelSpec.of("~ x").family("gamma").link("log"),
                ModelSpec.of("~ x").family("poisson").link("sqrt"),
                ModelSpec.of("~ x - 1").family("binomial").link("arcsine"))) {
            Model model = model(spec);
            assertThat(model.objection(new double[] {2, 0}, model.placeholder().orElseThrow()))
                    .isEmpty();
        }
    }

    @Test
    void explainsAnImpossibleMeanAndLeadsTheSearchToIt() {
        Model model = model(ModelSpec.of("~ x").family("binomial").link("identity"));
        double[] theta = {0, 0.4};
        InputException objection = model.objection(new double[] {3, 0}, theta).orElseThrow();
        assertThat(objection.kind()).isEqualTo(InputException.Kind.UNDEFINED);
        assertThat(objection.reason())
                .isEqualTo("a binomial mean must be between 0 and 1, but the identity link gives the mean 1.2");
        assertThat(model.strain(theta).orElseThrow().at(List.of(new double[] {2, 0}, new double[] {3, 0})))
                .containsExactly(new double[] {-0.2, 0.2}, within(1e-12));
    }

    @Test
    void aMeanThatMissesTheEdgeOnlyByRoundingIsOnIt() {
        assertThat(model(ModelSpec.of("~ x").family("poisson").link("identity"))
                        .objection(new double[] {3, 0}, new double[] {-0.3, 0.1}))
                .isPresent();
        assertThat(model(ModelSpec.of("~ x").family("poisson").link("sqrt"))
                        .objection(new double[] {3, 0}, new double[] {0.3, -0.1}))
                .isEmpty();
    }

    @Test
    void codingChangesTheParametersButNotThePoints() {
        Model model = model(ModelSpec.of(Spec.of("glm").with("formula", "~ x").with("coding", "centered")));
        assertThat(model.predict(new double[] {3, 0}, new double[] {10, 2}, Model.Response.MEAN))
                .containsExactly(12);
    }
}
