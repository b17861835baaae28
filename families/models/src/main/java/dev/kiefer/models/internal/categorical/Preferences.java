package dev.kiefer.models.internal.categorical;

import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.UnitShape.Preference;
import java.util.ArrayList;
import java.util.List;

/** Reads which way each attribute of a choice is better, so that dominated alternatives can be ruled out. */
final class Preferences {

    static final Option<List<Preference>> OPTION = Option.of(
                    "better",
                    "higher, lower or ignore for some attributes; no set may then have an alternative that is at least as good as another in every way",
                    Option.Shape.MAP,
                    Preferences::read)
            .optional();

    private static final List<String> WORDS = List.of("higher", "lower", "ignore");
    private static final List<Preference> MEANINGS = List.of(Preference.HIGHER, Preference.LOWER, Preference.IGNORED);

    private Preferences() {}

    private static List<Preference> read(Node written, Options given) {
        Region region = given.region();
        written.entries()
                .forEach((name, way) -> Node.of(name).at(way.location()).indexIn(region.names(), "factor"));
        List<Preference> preferences = new ArrayList<>();
        for (Factor factor : region.factors()) {
            preferences.add(
                    written.find(factor.name()).map(way -> way(way, factor)).orElse(Preference.UNKNOWN));
            if (factor.isContinuous() && region.candidates().isEmpty()) {
                throw written.error(
                        factor.name()
                                + " is continuous, so an alternative could escape being dominated by a difference that nobody would notice",
                        "Give " + factor.name() + " levels or a step.");
            }
        }
        if (!preferences.contains(Preference.HIGHER) && !preferences.contains(Preference.LOWER)) {
            throw written.error(
                    "better does not say of any attribute which way is better",
                    "Write it as better: {" + region.names().get(0) + ": higher}, or remove it.");
        }
        return preferences;
    }

    private static Preference way(Node word, Factor factor) {
        if (!word.isScalar() || !WORDS.contains(word.text())) {
            throw word.error(
                    "'" + word + "' does not say which way " + factor.name() + " is better",
                    "Write higher, lower or ignore."
                            + (factor.isCategorical() ? " A higher category is one that is later in its list." : ""));
        }
        return MEANINGS.get(WORDS.indexOf(word.text()));
    }
}
