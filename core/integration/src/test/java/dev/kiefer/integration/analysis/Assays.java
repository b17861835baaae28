package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.*;
import static org.assertj.core.api.Assertions.*;

import dev.kiefer.api.Table;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;

/** Published results that several tests fit. */
final class Assays {

    /** Tobacco budworms killed by cypermethrin, from Collett's Modelling Binary Data (1991). */
    static final Table BUDWORMS =
            table("sex,dose,dead,n; M,1,1,20; M,2,4,20; M,4,9,20; M,8,13,20; M,16,18,20; M,32,20,20;"
                    + " F,1,0,20; F,2,2,20; F,4,6,20; F,8,10,20; F,16,12,20; F,32,16,20");

    /** Clotting times of plasma, from McCullagh and Nelder's Generalized Linear Models (1989). */
    static final Table CLOTTING = table("x,y; 5,118; 10,58; 15,42; 20,35; 30,27; 40,25; 60,21; 80,19; 100,18");

    private Assays() {}

    static ProblemBuilder budworms(String terms) {
        return Problem.builder()
                .categories("sex", "F", "M")
                .range("dose", 1, 32)
                .model(ModelSpec.of("dead/n ~ " + terms).family("binomial"));
    }

    static Problem clotting(String family) {
        return on(5, 100, ModelSpec.of("y ~ log(x)").family(family));
    }
}
