package flowshop.internal.engine.permutation.beam;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.RelaxedObjective;
import flowshop.internal.engine.permutation.Technique;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Iterated beam search: builds sequences from the front, in passes of growing width. Each pass learns its
 * {@link CostToGo} from the earlier ones, and draws its parameters at random, since the best ones differ from problem
 * to problem.
 */
public final class BeamSearch {
    /** With fewer jobs, local search alone finds the optimum at once. */
    private static final int FEWEST_JOBS = 16;

    private static final int FIRST_WIDTH = 6;
    private static final int MOST_WIDTH = 20_000;
    private static final double GROWTH = 1.3;
    /**
     * Where most jobs cost nothing, the estimate cannot tell them apart, and a pass may cost many times the incumbent.
     * Later passes then pull each job slightly toward its position in the incumbent.
     */
    private static final double STRAYED = 2;

    private static final double PULL = 1e-5;

    private final FlowShop shop;
    private final RelaxedObjective objective;
    private final ChildScorer scorer;
    private final SplittableRandom random;
    private final StopCondition stop;
    private final MachineWeights weights;
    private final CostToGo costToGo;
    private final long mostWidth;
    private long credit;
    private int passes;
    private boolean hasStrayed;
    private double width = FIRST_WIDTH;
    private @Nullable Beam beam;
    private @Nullable Candidate last;
    private @Nullable Candidate bestBuilt;

    /** No pass takes more than about {@code longestPass} of effort, or {@code memory} bytes. */
    public BeamSearch(
            RelaxedObjective objective, SplittableRandom random, StopCondition stop, long longestPass, long memory) {
        this.objective = objective;
        shop = objective.shop();
        this.random = random;
        this.stop = stop;
        scorer = ChildScorer.of(objective);
        weights = new MachineWeights(shop);
        costToGo = new CostToGo(shop, weights, stop);
        long byEffort = longestPass / shop.jobs / Beam.effortEach(shop, scorer);
        long byMemory = memory / (5L * shop.jobs + 16L * shop.width + 200);
        mostWidth = Math.max(FIRST_WIDTH, Math.min(MOST_WIDTH, Math.min(byEffort, byMemory)));
    }

    public static boolean suits(FlowShop shop, long memory) {
        return Technique.BEAM_SEARCH.isValidFor(shop)
                && shop.freeJobs().length >= FEWEST_JOBS
                && CostToGo.bytes(shop) <= memory;
    }

    /** The passes completed. */
    public int passes() {
        return passes;
    }

    /** Works on for about {@code effort}, and returns the best sequence it has built if that is new. */
    public Optional<Candidate> build(Candidate best, long effort) {
        Candidate before = bestBuilt;
        // Effort beyond this turn is taken off the next ones.
        credit += effort;
        while (credit > 0 && !stop.isMet()) {
            if (beam == null) {
                credit -= begin(best);
            } else if (beam.isComplete()) {
                last = Candidate.of(shop, beam.bestSequence());
                bestBuilt = bestBuilt == null ? last : bestBuilt.orBetter(last);
                hasStrayed |= last.cost() > STRAYED * best.cost();
                beam = null;
                passes++;
            } else {
                credit -= beam.step();
            }
        }
        return Optional.ofNullable(bestBuilt).filter(now -> !now.equals(before));
    }

    private long begin(Candidate best) {
        double meanTimes = random.nextDouble(0.5, 1) * Math.min(random.nextDouble(4, 14), 1 + shop.jobs / 12.0);
        long smoothing = (long) (weights.meanTime() * meanTimes);
        if (last != null) {
            weights.learn(new CompletionForecast(objective, last.sequence(), smoothing), random.nextDouble(0.3, 0.55));
        }
        long effort = costToGo.update(
                new CompletionForecast(
                        objective, (bestBuilt == null ? best : best.orBetter(bestBuilt)).sequence(), smoothing),
                hasStrayed ? PULL * random.nextDouble() : 0);
        // A narrower pass would spend most of its effort on the cost-to-go estimate.
        double worthwhile = (double) effort / shop.jobs / Beam.effortEach(shop, scorer) / 2;
        beam = new Beam(
                objective,
                scorer,
                costToGo,
                (int) Math.min((double) mostWidth, Math.max(width, worthwhile)),
                random.nextDouble(0.65, 1.05));
        width *= GROWTH;
        return effort + 150L * shop.jobs * shop.machines;
    }
}
