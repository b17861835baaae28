package org.example.assay;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import java.util.Locale;

/** Plans a follow-up to the beetle assay of Bliss (1935), from the logistic fit to his data. */
public final class PlanAssay {
    public static void main(String[] arguments) {
        Problem problem = Problem.builder()
                .range("dose", 1.6, 1.95)
                .model(ModelSpec.of("~ dose").family("binomial").parameters(-60.717, 34.270))
                .runs(24)
                .build();
        DesignResult result = Kiefer.create().design(problem);
        Design design = result.design();
        for (int i = 0; i < design.size(); i++) {
            System.out.printf(Locale.ROOT, "%d runs at dose %.4f%n", design.count(i), design.unit(i)[0]);
        }
        System.out.printf(Locale.ROOT, "efficiency %.4f%n", result.certificate().efficiencyAtLeast());
    }
}
