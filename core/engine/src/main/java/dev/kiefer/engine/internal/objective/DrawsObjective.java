package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;

/** The power mean of a matrix criterion over one batch of draws. Its kernels run across the draws. */
public final class DrawsObjective implements Objective {
    private final CheckedModel model;
    private final List<MatrixCriterion> criteria;
    private final Batch draws;
    private final double[] weights;
    private final double power;

    /** The sample has at most {@link Batch#CAPACITY} draws. */
    public DrawsObjective(CheckedModel model, MatrixCriterion criterion, Sample sample) {
        this(model, sample.vectors().stream().map(criterion::at).toList(), sample);
    }

    private DrawsObjective(CheckedModel model, List<MatrixCriterion> criteria, Sample sample) {
        this.model = model;
        this.criteria = criteria;
        draws = Batch.of(sample.vectors().toArray(double[][]::new));
        weights = sample.weights();
        power = criteria.get(0).scale().power();
    }

    @Override
    public Evaluation at(Design design, double smoothing) {
        Evaluation plain = inLanes(design, smoothing);
        return plain.objective() > Double.NEGATIVE_INFINITY
                ? plain
                : TailSplit.at(this, design).orElse(plain);
    }

    /** The evaluation by the kernels alone, to which a run whose weight underflows tells nothing. */
    private Evaluation inLanes(Design design, double smoothing) {
        LaneWhitener.Whiteners found = LaneWhitener.of(model, design, draws);
        if (found == null) {
            return Evaluation.singular(design);
        }
        double[][][] whitener = found.rows();
        Tangent[] tangents = new Tangent[draws.size()];
        for (int lane = 0; lane < tangents.length; lane++) {
            Tangent tangent =
                    CheckedModel.checked(criteria.get(lane).tangent(new LaneInformation(whitener, lane, smoothing)));
            tangents[lane] = found.raised().get(lane)
                    ? lowered(tangent, design, new LaneInformation(whitener, lane, smoothing), lane)
                    : tangent;
            if (!Double.isFinite(tangents[lane].objective())) {
                return Evaluation.singular(design);
            }
        }
        return new DrawsEvaluation(this, design, smoothing, whitener, tangents);
    }

    /** In the tail of a prior, one run can outweigh all others by e^100. The determinant is then taken with more care. */
    private Tangent lowered(Tangent raised, Design design, Information information, int lane) {
        double logDeterminant = StiffDeterminant.of(
                LocalObjective.weighted(model, design, model.factors(design.units(), draws.row(lane))));
        if (raised.rows().isPresent() && logDeterminant > Double.NEGATIVE_INFINITY) {
            return raised;
        }
        return Tangent.isotropic(
                        raised.objective() + (logDeterminant - information.logDeterminant()) / information.size())
                .withCeiling(raised.ceiling());
    }

    /** The objective of a design at each draw, unless it is singular at one of them. */
    public Optional<double[]> atEachDraw(Design design) {
        return inLanes(design, 0) instanceof DrawsEvaluation found ? Optional.of(found.objectives()) : Optional.empty();
    }

    /** A unit's factor at every draw, as {@code [column][parameter][lane]}. */
    double[][][] factor(double[] unit, Scratch scratch) {
        double[][][] factor = scratch.columns(model.model().rank(), draws.width());
        model.model().factorAcross(unit, draws, factor);
        return factor;
    }

    /** This objective on some of its draws. */
    DrawsObjective on(List<Integer> lanes) {
        return new DrawsObjective(
                model,
                lanes.stream().map(criteria::get).toList(),
                Sample.of(
                        lanes.stream().map(draws::row).toList(),
                        lanes.stream().mapToDouble(lane -> weights[lane]).toArray()));
    }

    MatrixCriterion criterion(int lane) {
        return criteria.get(lane);
    }

    CheckedModel model() {
        return model;
    }

    Batch draws() {
        return draws;
    }

    double[] weights() {
        return weights.clone();
    }

    double power() {
        return power;
    }

    @Override
    public boolean isSmooth() {
        return criteria.get(0).isSmooth();
    }

    @Override
    public double cost() {
        return model.cost() * draws.size();
    }
}
