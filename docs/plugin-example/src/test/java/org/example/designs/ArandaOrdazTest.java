package org.example.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.model.Link;
import dev.kiefer.testkit.LinkContract;
import org.junit.jupiter.api.Test;

class ArandaOrdazTest extends LinkContract {
    @Override
    protected Link link() {
        return new ArandaOrdaz(0.4);
    }

    @Test
    void joinsTheLogitToTheComplementaryLogLog() {
        assertThat(new ArandaOrdaz(1).predictor(0.8)).isCloseTo(Math.log(4), within(1e-12));
        assertThat(new ArandaOrdaz(1e-9).predictor(0.8)).isCloseTo(Math.log(Math.log(5)), within(1e-8));
    }
}
