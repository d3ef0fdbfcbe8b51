package flowshop.internal.engine.permutation.search;

import flowshop.internal.engine.Costs;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Proof;
import flowshop.internal.engine.permutation.exact.ExactSearch;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves on the <em>core problem</em>: the most urgent jobs, behind which the incumbent's others are all on time. Any
 * bound on the core holds for the whole, as {@link UrgencyOrder} explains. If the core has a better sequence behind
 * which the others are not on time, it grows, and its proof begins again.
 */
final class CoreProof implements Proof {
    /** A search needs two jobs. */
    private static final int FEWEST_JOBS = 2;
    /** Until the proof has had this part of the planned effort, a slightly smaller core is worth beginning again. */
    private static final double EARLY = 0.02;
    /** Later, the core must shrink to this part. */
    private static final double MUCH_SMALLER = 0.85;

    private final FlowShop shop;
    private final UrgencyOrder urgency;
    private final Function<FlowShop, Proof> proofOf;
    private final long plannedEffort;
    private @Nullable Core core;
    /** Smaller cores have turned out too weak. */
    private int fewest;

    private double costWhenSized = Double.NaN;
    private double bound;
    private long effortOutsideCore;

    /** @param jobs by the core's own numbers: the job's number in the whole problem, rising */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Core(int[] jobs, FlowShop shop, Proof proof) {
        Candidate part(Candidate whole) {
            return Candidate.of(
                    shop,
                    IntStream.of(whole.sequence())
                            .map(job -> Arrays.binarySearch(jobs, job))
                            .filter(own -> own >= 0)
                            .toArray());
        }
    }

    CoreProof(FlowShop shop, Function<FlowShop, Proof> proofOf, long plannedEffort) {
        this.shop = shop;
        this.proofOf = proofOf;
        this.plannedEffort = plannedEffort;
        urgency = new UrgencyOrder(shop);
        fewest = Math.max(Math.min(FEWEST_JOBS, shop.jobs), urgency.fewest);
    }

    @Override
    public double share() {
        // Even where nothing is left to do, a better incumbent may bring a core that can be searched.
        return core == null ? 1 : Math.max(0.001, core.proof.share());
    }

    @Override
    public double lowerBound() {
        return bound;
    }

    @Override
    public long effort() {
        return effortOutsideCore + (core == null ? 0 : core.proof.effort());
    }

    @Override
    public Optional<Candidate> step(Candidate best, double cutoff, long allowance) {
        Core now = coreFor(best);
        if (now.proof.share() == 0) {
            effortOutsideCore += allowance;
            return Optional.empty();
        }
        boolean isWhole = now.jobs.length == shop.jobs;
        Candidate found = now.proof
                .step(isWhole ? best : now.part(best), cutoff, allowance)
                .orElse(null);
        double searchedUpTo = found == null ? cutoff : Math.min(cutoff, found.cost());
        bound = Math.max(bound, Math.min(searchedUpTo, now.proof.lowerBound()));
        return Optional.ofNullable(found == null || isWhole ? found : completed(now, found));
    }

    private Candidate completed(Core now, Candidate found) {
        int[] sequence =
                IntStream.of(found.sequence()).map(own -> now.jobs[own]).toArray();
        Candidate whole = Candidate.of(shop, urgency.withOthersLast(sequence, now.jobs.length));
        if (!whole.isFeasible() || Costs.less(found.cost(), whole.cost())) {
            fewest = urgency.enoughFor(whole.sequence(), now.jobs.length + 1, shop.jobs);
            effortOutsideCore = effort();
            core = null;
        }
        return whole;
    }

    private Core coreFor(Candidate best) {
        if (core != null && (!best.isFeasible() || best.cost() == costWhenSized)) {
            return core;
        }
        costWhenSized = best.isFeasible() ? best.cost() : Double.NaN;
        int most = worthShrinkingTo(core == null ? shop.jobs : core.jobs.length);
        int size = best.isFeasible() ? urgency.enoughFor(best.sequence(), fewest, most) : shop.jobs;
        if (core == null || size <= most) {
            effortOutsideCore = effort();
            int[] jobs = urgency.first(size);
            FlowShop own = size == shop.jobs ? shop : shop.only(jobs);
            core = new Core(jobs, own, proofOf.apply(own));
        }
        return core;
    }

    /** Each job less about halves a search, but hardly helps a bound. */
    private int worthShrinkingTo(int size) {
        boolean losesLittle = core == null || (double) effort() < EARLY * (double) plannedEffort;
        return Math.max((int) (MUCH_SMALLER * size), losesLittle ? Math.min(size - 1, ExactSearch.MAX_FREE_JOBS) : 0);
    }
}
