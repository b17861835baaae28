package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.FactorCells;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Finds out whether a model depends on a factor. */
final class FactorUse {
    private FactorUse() {}

    /** Warns of each factor that no model, constraint, rule or criterion names, and that changes no model's predictions. */
    static void warnOfUnused(Context context, List<Study.Member> models) {
        Node root = context.problem().node();
        StringBuilder text = new StringBuilder();
        for (String key : List.of("constraints", "criterion", "rules", "include", "balance")) {
            root.find(key).ifPresent(node -> text.append(node).append('\n'));
        }
        for (Study.Member member : models) {
            text.append(member.source()
                    .without(ModelReader.OWN_KEYS.toArray(new String[0]))
                    .entries()
                    .values());
        }
        List<Factor> factors = context.region().factors();
        for (int j = 0; j < factors.size(); j++) {
            String name = factors.get(j).name();
            if (!mentions(text, name) && !changesAny(models, factors, j)) {
                context.remarks()
                        .warn(
                                root.find("factors").orElseThrow().find(name).orElse(root),
                                "No model uses the factor " + name
                                        + ", so nothing is learnt about its effect. Add it to the model, or remove it from factors.");
            }
        }
    }

    private static boolean mentions(StringBuilder text, String name) {
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            if (!isInWord(text, at - 1) && !isInWord(text, at + name.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInWord(StringBuilder text, int at) {
        return at >= 0 && at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_');
    }

    /** A model may take factors without naming them, by position or as the dot of a formula does. */
    private static boolean changesAny(List<Study.Member> models, List<Factor> factors, int index) {
        double[] unit = new double[factors.size() * models.get(0).model().unit().size()];
        Arrays.setAll(unit, j -> typical(factors.get(j % factors.size())));
        return models.stream()
                .anyMatch(member -> changesPredictions(member.model(), Model.Response.PREDICTOR, factors, unit, index));
    }

    /** Whether moving a factor in a unit's first run changes a prediction, for parameters that are nothing special. */
    static boolean changesPredictions(
            Model model, Model.Response scale, List<Factor> factors, double[] unit, int index) {
        double[] parameters = new SplittableRandom(1)
                .doubles(model.parameters().size(), 0.1, 1)
                .toArray();
        double[] here = model.predict(unit, parameters, scale);
        return DoubleStream.of(0, 0.7, 1).anyMatch(share -> {
            double[] moved = unit.clone();
            moved[index] = inside(factors.get(index), share);
            return Double.isNaN(here[0]) || !Arrays.equals(model.predict(moved, parameters, scale), here);
        });
    }

    /** A value of a factor that is nothing special. */
    static double typical(Factor factor) {
        return inside(factor, 0.3);
    }

    private static double inside(Factor factor, double share) {
        double lower = Double.isFinite(factor.lower()) ? factor.lower() : Math.min(0, factor.upper() - 1);
        double upper = Double.isFinite(factor.upper()) ? factor.upper() : lower + 1;
        return FactorCells.nearest(factor, lower + share * (upper - lower));
    }
}
