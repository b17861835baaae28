package dev.kiefer.priors;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Options;
import dev.kiefer.api.prior.Marginal;
import java.util.List;
import java.util.Locale;

/** The list of numbers that sets a marginal prior, with errors that show how it is written. */
final class Arguments {
    private final Options options;
    private final Node list;
    private final String form;
    private final List<String> names;

    Arguments(Options options, String prior, String... names) {
        this.options = options;
        this.names = List.of(names);
        this.form = "{" + prior + ": " + this.names + "}";
        this.list = options.node().find(Marginal.ARGUMENTS.name()).orElse(options.node());
        if (!list.isList() || list.items().size() != names.length) {
            throw error("a " + prior + " prior needs a list of " + names.length + " numbers");
        }
    }

    double number(int index) {
        return options.number(list.items().get(index));
    }

    /** A standard deviation. Zero fixes the parameter, which lets a sweep start from a local design. */
    double spread(int index) {
        double spread = number(index);
        if (spread < 0) {
            throw error("the prior's " + names.get(index) + " is negative");
        }
        return spread;
    }

    /** An end of a range, which may be infinite. */
    double end(int index) {
        return switch (list.items().get(index).text().toLowerCase(Locale.ROOT)) {
            case ".inf", "+.inf", "inf", "+inf" -> Double.POSITIVE_INFINITY;
            case "-.inf", "-inf" -> Double.NEGATIVE_INFINITY;
            default -> number(index);
        };
    }

    /** The marginal, unless it is too wide to compute with. */
    Marginal checked(Marginal marginal) {
        if (!Double.isFinite(marginal.variance())) {
            throw error(
                    "the prior is so wide that its variance overflows", "Narrow it to the values that are plausible.");
        }
        return marginal;
    }

    InputException error(String reason) {
        return error(reason, "Write it as " + form + ".");
    }

    InputException error(String reason, String remedy) {
        return list.error(reason, remedy);
    }
}
