package dev.kiefer.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class TailsTest {
    /** R's pnorm(-40, log.p = TRUE), pnorm(8, log.p = TRUE) and pcauchy(-1e12). */
    @Test
    void quantileLinksMatchR() {
        assertThat(new Probit().logMean(-40)).isCloseTo(-804.6084420137538, withinPercentage(1e-12));
        assertThat(new Probit().logComplement(-8)).isCloseTo(-6.220960574271786e-16, withinPercentage(1e-10));
        assertThat(new Cauchit().mean(-1e12)).isCloseTo(3.183098861837907e-13, withinPercentage(1e-12));
    }

    @Test
    void logarithmsSurviveWhereTheMeanUnderflows() {
        assertThat(new Logit().logComplement(5000)).isEqualTo(-5000);
        assertThat(new ComplementaryLogLog().logMean(-5000)).isEqualTo(-5000);
        assertThat(new LogLog().logMean(10)).isEqualTo(-Math.exp(10));
    }

    @Test
    void boxCoxPassesIntoTheLog() {
        assertThat(BoxCox.of(1e-14).predictor(7)).isCloseTo(Math.log(7), within(1e-12));
        assertThat(BoxCox.of(-1e-14).mean(2)).isCloseTo(Math.exp(2), within(1e-11));
    }
}
