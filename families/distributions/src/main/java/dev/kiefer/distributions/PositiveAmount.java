package dev.kiefer.distributions;

import dev.kiefer.api.model.Density;
import java.util.Optional;

/** A family of continuous responses above zero, whose dispersion is estimated in a fit. */
abstract class PositiveAmount extends PositiveFamily {
    private final double dispersion;
    private final String nameWithArticle;

    PositiveAmount(int power, double dispersion, String nameWithArticle) {
        super(power);
        this.dispersion = dispersion;
        this.nameWithArticle = nameWithArticle;
    }

    @Override
    public final double dispersion() {
        return dispersion;
    }

    @Override
    public final boolean estimatesDispersion() {
        return true;
    }

    @Override
    public final Optional<String> objection(double response) {
        return response > 0
                ? Optional.empty()
                : Optional.of("is not above zero, as " + nameWithArticle + " response must be");
    }

    @Override
    public final Optional<Density> density() {
        return Optional.of(Density.continuous(this));
    }
}
