package flowshop.internal.engine.permutation.local;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.RelaxedObjective;
import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.beam.BeamSearch;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One thread's heuristics. Where the beam search suits the problem, local search refines each new best sequence of the
 * beam, and otherwise the incumbent. Elsewhere local search runs alone. The beam does best with many machines and many
 * tardy jobs, and gets less effort where it falls behind.
 */
public final class Portfolio implements LocalSearch {
    private static final double BEAM_SHARE = 0.65;
    private static final double SHARE_BEHIND = 0.2;

    /** A beam whose best sequence costs at most so many times the incumbent may well lead with its next pass. */
    private static final double CLOSE = 1.03;

    /** With effort to move every job so many times, iterated greedy does better than a beam that is merely close. */
    private static final long MANY_SWEEPS = 10_000;

    /** A sequence from the beam that costs so many times the incumbent is not worth refining. */
    private static final double FAR_BEHIND = 2;
    /** A pass of the beam takes at most 1/PASSES of the planned effort, and a cycle of annealing 1/CYCLES. */
    private static final int PASSES = 10;

    private static final int CYCLES = 4;
    /** With less effort than iterated greedy needs to move every job so many times, annealing does better. */
    private static final long FEWEST_SWEEPS = 3;

    private static final double DEADLINE_WEIGHT = 100;

    private final FlowShop shop;
    private final boolean greedy;
    private final SplittableRandom random;
    private final StopCondition stop;
    private final long plannedEffort;
    private final @Nullable BeamSearch beam;
    private final @Nullable SetupNeighbours setupNeighbours;
    private final LocalSearch onIncumbent;

    /** The sequence from the beam that is being refined instead of the incumbent. */
    private @Nullable Refinement refining;

    /** Of the beam's best sequence; 0 before the first, and infinite if it alone breaks a rule. */
    private double builtCost;

    private long effortSoFar;

    /** What that was when the beam last led to a new incumbent. */
    private long effortAtLead;

    private record Refinement(LocalSearch search, Candidate best) {}

    /**
     * @param number threads with different numbers search in different ways
     * @param plannedEffort the effort that this thread can expect to get in all
     */
    public Portfolio(
            FlowShop shop,
            @Nullable SetupNeighbours setupNeighbours,
            Candidate first,
            int number,
            SplittableRandom random,
            StopCondition stop,
            long plannedEffort,
            long memory) {
        this.shop = shop;
        this.random = random;
        this.stop = stop;
        this.plannedEffort = plannedEffort;
        this.setupNeighbours = setupNeighbours;
        long sweeps = number % 2 == 0 ? FEWEST_SWEEPS : 10 * FEWEST_SWEEPS;
        greedy = IteratedGreedy.suits(shop)
                && (shop.minimisesMakespan || plannedEffort / sweeps >= IteratedGreedy.sweepEffort(shop));
        // Without batch scoring the beam is slower, so every other thread uses local search alone.
        boolean builds =
                BeamSearch.suits(shop, memory) && (number % 2 == 1 || Technique.BATCH_SCORING.isValidFor(shop));
        beam = builds
                ? new BeamSearch(
                        RelaxedObjective.withDeadlines(shop, first, DEADLINE_WEIGHT),
                        random,
                        stop,
                        plannedEffort / PASSES,
                        memory)
                : null;
        onIncumbent = newRefiner();
    }

    @Override
    public Candidate improve(Candidate best, long effort) {
        if (beam == null) {
            return onIncumbent.improve(best, effort);
        }
        long beamEffort = (long) ((isBehind(best) ? SHARE_BEHIND : BEAM_SHARE) * (double) effort);
        effortSoFar += effort;
        build(beam, best, beamEffort);
        if (refining == null) {
            return onIncumbent.improve(best, effort - beamEffort);
        }
        // The beam's sequence is refined for no longer than the beam itself works.
        long refiningEffort = Math.min(beamEffort, effort - beamEffort);
        Candidate refined = refining.search.improve(refining.best, refiningEffort);
        refining = new Refinement(refining.search, refined);
        if (!best.orBetter(refined).equals(best)) {
            effortAtLead = effortSoFar;
        }
        long left = effort - beamEffort - refiningEffort;
        return left == 0 ? best.orBetter(refined) : onIncumbent.improve(best.orBetter(refined), left);
    }

    /** Whether the beam has led to no new incumbent in the later half of the effort so far, and is not likely to. */
    private boolean isBehind(Candidate best) {
        boolean isGreedyStrong = greedy && plannedEffort / MANY_SWEEPS >= IteratedGreedy.sweepEffort(shop);
        return builtCost > (isGreedyStrong ? 0 : CLOSE * best.cost()) && effortSoFar > 2 * effortAtLead;
    }

    /** A refinement lasts until the beam's next pass ends. */
    private void build(BeamSearch search, Candidate best, long effort) {
        int passes = search.passes();
        Optional<Candidate> built = search.build(best, effort);
        builtCost = built.map(own -> own.isFeasible() || !best.isFeasible() ? own.cost() : Double.POSITIVE_INFINITY)
                .orElse(builtCost);
        if (search.passes() > passes) {
            refining = built.filter(own -> !best.isFeasible() || own.cost() <= FAR_BEHIND * best.cost())
                    .map(own -> new Refinement(newRefiner(), own))
                    .orElse(null);
        }
    }

    private LocalSearch newRefiner() {
        return greedy
                ? new IteratedGreedy(shop, random, stop)
                : new SimulatedAnnealing(shop, setupNeighbours, random, stop, 1 + plannedEffort / CYCLES);
    }
}
