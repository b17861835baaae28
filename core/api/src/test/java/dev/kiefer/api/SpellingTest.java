package dev.kiefer.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    /** The last column is empty where any hint would be a guess. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bs | abs sin |
            mean | tan min max |
            gam | gamma glm |
            time | dose type |
            dead | dose day |
            cost | host |
            temp2 | temp1 dose |
            strainC | strainA dose |
            x3 | x1 x2 |
            tanx | tanh tans |
            probit | logit log |
            weibull | normal binomial |
            dsoe | dose day | dose
            odse | dose day | dose
            Dose | dose dos | dose
            lg | log exp | log
            temp | temperature time | temperature
            dosemg | dose time | dose
            poison | poisson normal | poisson
            max_replicates | max-replicates | max-replicates
            Intercept | (Intercept) x | (Intercept)
            --rusn | --runs --seed | --runs
            """)
    void aHintIsGivenOnlyForALikelySlip(String typed, String known, @Nullable String meant) {
        assertThat(Spelling.remedy(typed, List.of(known.split(" "))))
                .startsWith(meant == null ? "The choices are" : "Did you mean '" + meant + "'?");
    }
}
