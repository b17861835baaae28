package dev.kiefer.engine.internal.search;

import dev.kiefer.engine.internal.region.Enumeration;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.List;
import java.util.Optional;

/**
 * How hard a {@link PeakFinder} looks. Work is counted in multiplications and never by the clock, so results repeat; a core
 * does some 10⁹ of them in a second.
 *
 * @param cost the work of one value of the field that is searched
 * @param precision the relative gain below which a thorough search stops climbing
 */
record SearchEffort(UnitSpace space, double cost, double precision) {
    /** Near the rounding error of a sensitivity, and far below any gap that is promised. */
    private static final double FULL_PRECISION = 1e-11;

    /** A peak's height may be out by this share of a solve's tolerance without showing in the certificate. */
    private static final double TOLERANCE_SHARE = 1e-4;

    /** A solve with a coarser precision ends far below its ceiling, so the last small peak matters less to it. */
    private static final double ROUGH_PRECISION = 1e-6;

    /** A quick search only proposes units, which the optimizer then moves. */
    private static final double QUICK_PRECISION = 1e-9;

    /** A quick search runs in every round of a solve, so its lattice or scan may take a few milliseconds. */
    private static final double QUICK_LATTICE_WORK = 2e6;

    private static final double QUICK_SCAN_WORK = 3e6;

    /** Checking every unit gives a proof, which is worth up to a minute. */
    private static final double PROOF_WORK = 5e10;

    /** Corners are scanned in every round, and prove nothing alone, so they get a second. */
    private static final double CORNER_WORK = PROOF_WORK / 50;

    /** Listing and checking a unit costs this much, however cheap the field. */
    private static final double LEAST_COST = 100;

    /** A dearer field averages over a prior or a block. It is surveyed on several rules, so each survey gets less. */
    private static final double DEAR_COST = 5e3;

    /** A thorough search is made in full up to this cost, and cut in proportion beyond; sooner above four dimensions. */
    private static final double FULL_SEARCH_COST = 2e3;

    /** Walks among groups of candidates run in vector instructions, so this is some hundredths of a second in each round. */
    private static final double QUICK_WALK_WORK = 1.5e8;

    /** A survey must find what the last several rounds have missed. */
    private static final double THOROUGH_WALK_WORK = 2 * QUICK_WALK_WORK;

    /** From this many candidates on, walks get all of that work. */
    private static final double LONG_LIST = 2000;

    /** Some hundredths of a second. */
    private static final double BRIEF_WORK = 5e7;

    /** About how many values a climb takes for each coordinate. */
    private static final double VALUES_PER_CLIMB = 50;

    /** The peaks that a scan keeps, which is more than one round of a solve adds. */
    static final int KEPT = 64;

    /**
     * The size of one search.
     *
     * @param lattice the positions of the lattice whose local maxima are starts
     * @param climbs the starts that are climbed beyond those from the design's own units
     * @param branches the peaks from which neighbouring ones are tried
     * @param lineCount the values tried along one coordinate
     */
    record Budget(double lattice, int randomStarts, int climbs, int branches, int lineCount, double tolerance) {}

    /**
     * The size of one search among groups of candidates.
     *
     * @param work what goes to walks from random groups
     * @param ownShare the share of the design's groups in which every swap is tried
     */
    record Walks(double work, double ownShare) {}

    SearchEffort(UnitSpace space, double cost) {
        this(space, cost, FULL_PRECISION);
    }

    SearchEffort within(double tolerance) {
        return new SearchEffort(space, cost, Math.max(precision, tolerance * TOLERANCE_SHARE));
    }

    /** In one or two dimensions a lattice is dense enough to need no random starts. */
    Budget quick() {
        int dimension = space.dimension();
        return new Budget(
                Math.max(64, Math.min(QUICK_LATTICE_WORK / cost, dimension == 1 ? 64 : dimension == 2 ? 512 : 1024)),
                dimension < 3 ? 0 : 8,
                8 + 4 * dimension,
                dimension < 3 ? 0 : 4 * dimension,
                9,
                Math.max(QUICK_PRECISION, 10 * precision));
    }

    /** Each of a design's {@code support} units is at a peak, so there is a branch for each. */
    Budget thorough(int support) {
        int dimension = space.dimension();
        boolean isRough = precision > ROUGH_PRECISION;
        double fullCost = Math.min(FULL_SEARCH_COST, 4 * FULL_SEARCH_COST / dimension);
        double share = Math.max(isRough ? 0.02 : 0.06, Math.min(1, fullCost / cost));
        double lattice =
                dimension == 1 ? 512 : dimension == 2 ? 8192 : space.region().isBox() ? 32768 : 16384;
        return new Budget(
                Math.max(512, lattice * share),
                dimension < 3 ? 0 : (int) (share * Math.min(1000, 6 * dimension * dimension)),
                32 + (int) (share * 100 * dimension),
                (isRough ? 0 : support) + 8 + (int) (share * 50 * dimension),
                share < 0.2 ? 13 : 33,
                precision);
    }

    /** The groups next to a design's own change little from round to round. */
    Walks quickWalks() {
        return walks(QUICK_WALK_WORK, 0.2);
    }

    Walks thoroughWalks() {
        return walks(THOROUGH_WALK_WORK, 1);
    }

    /** A short list has fewer groups to miss, and each step among them costs less too. */
    private Walks walks(double work, double ownShare) {
        int candidates = space.region().candidates().map(List::size).orElse(0);
        return new Walks(work * Math.min(1, Math.pow(candidates / LONG_LIST, 2)), ownShare);
    }

    /** Whether a survey takes only moments, so that it is made however late it is. */
    boolean isBrief(Optional<Enumeration> scanned) {
        Budget budget = thorough(0);
        double values = scanned.map(Enumeration::span)
                .orElse(budget.lattice() + VALUES_PER_CLIMB * space.dimension() * budget.climbs());
        return values * cost < BRIEF_WORK;
    }

    /** A scan of groups may also be quicker than climbing from each of a large design's. */
    boolean affordsQuickScan(Enumeration units, int support) {
        return units.span() * cost < QUICK_SCAN_WORK
                || (space.shape().size() > 1 && units.span() < VALUES_PER_CLIMB * space.dimension() * support);
    }

    boolean affordsProof(Enumeration units) {
        return units.span() * Math.max(cost, LEAST_COST) < (isDear() ? PROOF_WORK / 10 : PROOF_WORK);
    }

    boolean affordsCorners() {
        return space.corners().span() * cost < CORNER_WORK;
    }

    /** The best points along the edges of one coordinate that become starts. */
    int edgeStarts() {
        return isDear() ? 4 : KEPT;
    }

    /** The runs that a climb may swap into a group. Candidates cannot be moved, so they need more. */
    int swappableRuns() {
        return space.region().candidates().isPresent() ? 256 : isDear() ? 8 : 24;
    }

    private boolean isDear() {
        return cost >= DEAR_COST;
    }
}
