package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A call of pnorm, qnorm, plogis or qlogis, with R's optional arguments, by position or by name. */
final class DistributionCall {
    private static final String LOWER_TAIL = "lower.tail";
    private static final String LOG = "log.p";

    private final Syntax call;
    private final Location where;
    private final List<String> names;
    private final Map<String, Syntax> arguments = new HashMap<>();

    DistributionCall(Syntax call, Location where) {
        this.call = call;
        this.where = where;
        names = argumentNames(call.text);
        for (Syntax part : call.parts) {
            if (part.kind == Syntax.Kind.ARGUMENT && arguments.put(part.text, part.first()) != null) {
                throw misuse();
            }
        }
        Iterator<String> open = names.stream()
                .filter(name -> !arguments.containsKey(name))
                .toList()
                .iterator();
        for (Syntax part : call.parts) {
            if (part.kind != Syntax.Kind.ARGUMENT) {
                if (!open.hasNext()) {
                    throw misuse();
                }
                arguments.put(open.next(), part);
            }
        }
    }

    /** The arguments of one of these functions in R's order; none for any other function. */
    static List<String> argumentNames(String function) {
        String first = function.startsWith("p") ? "q" : "p";
        return switch (function) {
            case "pnorm", "qnorm" -> List.of(first, "mean", "sd", LOWER_TAIL, LOG);
            case "plogis", "qlogis" -> List.of(first, "location", "scale", LOWER_TAIL, LOG);
            default -> List.of();
        };
    }

    /** Whether an argument is a switch, so that the T or F in it is no parameter. */
    static boolean isSwitch(String argument) {
        return argument.equals(LOWER_TAIL) || argument.equals(LOG);
    }

    Value value(Arithmetic arithmetic) {
        if (flag(LOG, false)) {
            throw error(call.text + " does not take " + LOG, "Write the log or exp yourself.");
        }
        Value x = argument(0).map(arithmetic::value).orElseThrow(this::misuse);
        Value centre = argument(1).map(arithmetic::value).orElse(Value.ZERO);
        Value spread = argument(2).map(arithmetic::value).orElse(Value.ONE);
        // Both distributions are symmetric, so the upper tail is the lower one of −z and loses no digits.
        Value sign = Value.of(flag(LOWER_TAIL, true) ? 1 : -1);
        boolean isNormal = call.text.endsWith("norm");
        if (call.text.startsWith("p")) {
            Value z = sign.times(x.minus(centre).over(spread));
            return isNormal
                    ? z.apply(Operation.PNORM)
                    : Value.ONE.over(Value.ONE.plus(z.negated().apply(Operation.EXP)));
        }
        Value z =
                isNormal ? x.apply(Operation.QNORM) : x.over(Value.ONE.minus(x)).apply(Operation.LOG);
        return centre.plus(spread.times(sign.times(z)));
    }

    private Optional<Syntax> argument(int position) {
        return Optional.ofNullable(arguments.get(names.get(position)));
    }

    private boolean flag(String name, boolean usual) {
        Syntax given = arguments.get(name);
        if (given != null && !List.of("TRUE", "T", "FALSE", "F").contains(given.toString())) {
            throw error(name + " is " + given, "Write TRUE or FALSE.");
        }
        return given == null ? usual : given.text.startsWith("T");
    }

    private InputException misuse() {
        return error(
                "the arguments of " + call + " do not fit",
                "Write " + call.text + "(" + String.join(", ", names.subList(0, 4))
                        + "), of which only the first is needed.");
    }

    private InputException error(String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, where, reason, remedy);
    }
}
