package dev.kiefer.integration.audit.oracle;

/** What became of one problem, with the numbers behind it. */
public record Verdict(Kind kind, String detail) {
    public enum Kind {
        /** The oracle's own sensitivity gives the bound too. */
        CONFIRMED,
        /** The bound rests on more than the design's sensitivity, and the oracle found no design that breaks it. */
        UNBEATEN,
        /** The oracle found a design that is better than the bound allows. */
        FALSE_BOUND,
        /** A smooth criterion's sensitivity rises above what the bound allows. */
        MISSED_PEAK,
        WRONG_VALUE,
        /** The design leaves the region, or has the wrong weights or runs, or breaks a rule. */
        INVALID_DESIGN,
        /** The bound is unbeaten but lower than is promised, and the result warns of that. */
        SHORT,
        /** The same, with no warning. */
        UNCERTIFIED,
        /** The problem is refused, and the rules that the error names are a smallest set that clashes. */
        CLASH,
        /** They can hold together, or fewer rules clash. */
        FALSE_CLASH,
        REFUSED,
        CRASHED
    }

    public boolean isSound() {
        return kind == Kind.CONFIRMED || kind == Kind.UNBEATEN || kind == Kind.SHORT || kind == Kind.CLASH;
    }
}
