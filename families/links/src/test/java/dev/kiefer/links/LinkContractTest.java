package dev.kiefer.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.model.Link;
import dev.kiefer.testkit.LinkContract;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("links")
class LinkContractTest extends LinkContract {
    private final Link link;

    LinkContractTest(Link link) {
        this.link = link;
    }

    static List<Link> links() {
        return List.of(
                new Identity(),
                new Log(),
                new Inverse(),
                Power.of(0.5),
                Power.of(-2),
                Power.of(3),
                BoxCox.of(0.5),
                BoxCox.of(1),
                BoxCox.of(-1),
                new Logit(),
                new Probit(),
                new ComplementaryLogLog(),
                new LogLog(),
                new Cauchit(),
                new Arcsine());
    }

    @Override
    protected Link link() {
        return link;
    }

    @Test
    void columnsMatchSingleValues() {
        double[] predictors =
                DoubleStream.of(1e-9, 0.2, 0.5, 0.995).map(link::predictor).toArray();
        double[][] out = new double[3][predictors.length];
        link.fill(predictors, out[0], out[1], out[2], predictors.length);
        for (int i = 0; i < predictors.length; i++) {
            assertThat(out[0][i]).isCloseTo(link.mean(predictors[i]), withinPercentage(1e-11));
            assertThat(out[1][i]).isCloseTo(1 - link.mean(predictors[i]), withinPercentage(1e-9));
            assertThat(out[2][i]).isCloseTo(link.slope(predictors[i]), withinPercentage(1e-11));
        }
    }
}
