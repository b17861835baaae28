package dev.kiefer.integration.audit.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Checks the result of {@code design --json} against its problem file, with no code of the product. A complaint that
 * rests on the oracle's quadrature must outlast a finer one.
 */
public final class Audit {
    /** The manual lets an exact design's bound fall to this share of what could be proved. */
    private static final double ROUGH = 0.92;

    private final Path file;
    private final Entry problem;
    private final Entry result;
    private final Oracle oracle;
    private final Objective.Tangent tangent;
    private final double bound;
    private final Optional<RuledChallenger> ruled;
    private Oracle fine;

    /** The design as it is judged: a singular one may need a trace of the spread one. */
    private Design judged;

    private Audit(Path file, Entry result) throws IOException {
        this.file = file;
        this.result = result;
        problem = Entry.parse(Files.readString(file));
        oracle = new Oracle(problem, file, result, 1);
        judged = oracle.design;
        tangent = oracle.objective.at(judged, 0);
        bound = result.get("certificate").get("efficiencyAtLeast").number();
        ruled = oracle.rules.limitsApproximate() ? Optional.of(new RuledChallenger(oracle)) : Optional.empty();
    }

    public static Verdict of(Path file, Entry result) throws IOException {
        return new Audit(file, result).verdict();
    }

    private Oracle fine() {
        if (fine == null) {
            fine = oracle.isApproximate() ? new Oracle(problem, file, result, 3) : oracle;
        }
        return fine;
    }

    private Verdict verdict() {
        Optional<String> flaw = Validity.flaw(result, oracle);
        if (flaw.isPresent()) {
            return new Verdict(Verdict.Kind.INVALID_DESIGN, flaw.get());
        }
        if (!isValue(tangent.log(), 0) && !isValueOnCloserLook()) {
            return new Verdict(
                    Verdict.Kind.WRONG_VALUE,
                    "value " + result.get("value").text() + ", but the oracle has "
                            + oracle.value(fine().log(oracle.design)));
        }
        Verdict verdict = challenge();
        double promised = oracle.uncertain > 2 ? 0.999 : oracle.uncertain > 0 ? 0.99999 : 0.999999;
        boolean kept = problem.has("runs") ? bound > 0 : bound >= promised;
        boolean warned = result.get("warnings", List.of()).items().stream()
                .anyMatch(warning -> warning.text().contains("before the certificate reached"));
        return verdict.isSound() && !kept
                ? new Verdict(warned ? Verdict.Kind.SHORT : Verdict.Kind.UNCERTIFIED, verdict.detail())
                : verdict;
    }

    /** Whether the reported value goes with an objective, to 10⁻⁶ and the errors of both sides. */
    private boolean isValue(double log, double error) {
        double own = oracle.value(log);
        double tolerance = Math.abs(oracle.value(log + 1e-6 + error + oracle.referenceError) - own)
                + 6 * result.get("valueError", 0).number();
        return Math.abs(result.get("value").number() - own) <= tolerance;
    }

    /** The settings of a singular design agree only to so many digits, so its limit cannot be taken to the end. */
    private boolean isValueOnCloserLook() {
        // A curve can be so large off the design that a trace of weight there would hide its fit.
        boolean hasCurvedRival = problem.get("criterion", "D").has("rival")
                && problem.get("criterion").get("rival").has("predictor");
        for (double share : hasCurvedRival ? new double[] {0} : new double[] {0, 1e-9, 1e-8, 1e-7}) {
            judged = oracle.design.mixedWith(oracle.spread, share);
            double log = fine().log(judged);
            if (isValue(log, fine() == oracle ? 0 : Math.abs(log - oracle.log(judged)))) {
                return true;
            }
        }
        return false;
    }

    private Verdict challenge() {
        double tolerance = oracle.referenceError + (oracle.uncertain > 0 ? 2e-6 : 3e-7);
        double own = 1 / highest(oracle);
        String detail = "bound " + bound + ", by the oracle's sensitivity " + own;
        // Under G the sensitivity is that of D, which bounds nothing once parameters are uncertain or runs exist.
        if (bound <= own * (1 + tolerance)
                && !problem.get("criterion", "D").type().equals("G")) {
            boolean isLoose = ruled.isPresent() && oracle.rules.isExact() && bound < ROUGH * own;
            return new Verdict(isLoose ? Verdict.Kind.UNCERTIFIED : Verdict.Kind.CONFIRMED, detail);
        }
        Challenger.Best best = ruled.map(RuledChallenger::best).orElseGet(() -> oracle.best(oracle.objective));
        double efficiency = Math.exp(oracle.log(judged) - best.log());
        if (bound > efficiency * (1 + tolerance)) {
            efficiency = Math.exp(fine().log(judged) - fine().log(best.design()));
        }
        detail += ", efficiency against the oracle's design " + efficiency;
        if (!(bound <= efficiency * (1 + tolerance))) {
            return new Verdict(
                    Verdict.Kind.FALSE_BOUND, detail + "\n" + best.design().describe());
        }
        return new Verdict(isPeakMissed(own) ? Verdict.Kind.MISSED_PEAK : Verdict.Kind.UNBEATEN, detail);
    }

    /** The largest mean of the design's sensitivity under any design that the problem allows. */
    private double highest(Oracle source) {
        return ruled.map(challenger -> challenger.highest(source.marginal))
                .orElseGet(() -> oracle.peaks.highest(
                        source.objective.at(oracle.design, 0).sensitivity(), oracle.design));
    }

    /**
     * A bound may come from a design next to the reported one, whose sensitivity differs a little. Far in a prior's
     * tails, the sensitivity can peak where a speck of weight would gain next to nothing, and so it can at a design that is nearly singular.
     */
    private boolean isPeakMissed(double own) {
        double allowed = (1 + 1e-4) / bound;
        return 1 / own > allowed
                && !problem.has("runs")
                && !oracle.tails
                && !List.of("c", "ED", "Ds")
                        .contains(problem.get("criterion", "D").type())
                && tangent.smooth().getAsBoolean()
                && highest(fine()) > allowed;
    }
}
