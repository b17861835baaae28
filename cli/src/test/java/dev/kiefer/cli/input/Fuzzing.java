package dev.kiefer.cli.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.expression.Expression;
import dev.kiefer.api.expression.Formula;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Problem;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.formats.TableFiles;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Jazzer's targets. Whatever the bytes, each reader must give a result or an {@link InputException}. */
public final class Fuzzing {
    private static final List<Factor> FACTORS =
            List.of(Factor.range("x", 0, 2), Factor.levels("z", 1, 2, 3), Factor.categories("kind", List.of("a", "b")));
    private static final Scope SCOPE = Scope.of(FACTORS, Map.of("gamma", 1.0));
    private static final double[] POINT = {1, 2, 1};
    private static final Problem X_AND_KIND = ProblemFiles.parse("p", "factors: {x: {}, kind: {}}");
    private static final Kiefer KIEFER = Kiefer.create();

    private Fuzzing() {}

    /** Jazzer's entry point; the system property {@code fuzz} names the reader. */
    public static void fuzzerTestOneInput(byte[] input) {
        accepts(System.getProperty("fuzz"), input);
    }

    /** Whether the reader gave a result, as against refusing the input. */
    static boolean accepts(String reader, byte[] input) {
        try {
            switch (reader) {
                case "formula" -> Formula.parse(text(input), SCOPE).row(POINT);
                case "expression" -> readExpression(text(input));
                case "problem" -> KIEFER.study(ProblemFiles.parse("p", input));
                case "table" -> readTable(input);
                default -> throw new IllegalArgumentException("no reader called " + reader);
            }
            return true;
        } catch (InputException refusal) {
            if (refusal.reason().isBlank() || refusal.remedy().isBlank()) {
                throw new AssertionError("a refusal with no cause or no remedy", refusal);
            }
            return false;
        }
    }

    private static Node text(byte[] input) {
        return Node.of(new String(input, StandardCharsets.UTF_8));
    }

    private static void readExpression(Node text) {
        Expression expression;
        try {
            expression = Expression.parse(text, SCOPE.withParameters(List.of("top", "half")));
        } catch (InputException notANumber) {
            Condition.parse(text, SCOPE);
            return;
        }
        expression.byParameter(1).byFactor(0).evaluate(POINT, new double[] {1, 2});
    }

    private static void readTable(byte[] input) {
        Table table = TableFiles.parse("t", input, X_AND_KIND);
        DesignTables.of(List.of(FACTORS.get(0), FACTORS.get(2)), UnitShape.RUN, List.of("y"))
                .design(table);
    }
}
