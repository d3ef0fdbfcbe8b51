package flowshop.internal.engine.permutation.exact;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Proof;
import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.lagrangian.LagrangianBound;
import flowshop.internal.engine.permutation.lagrangian.LagrangianDual;
import flowshop.internal.engine.permutation.lagrangian.SetupDual;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The proof that suits every problem. The exact search goes first, since small problems need nothing else. If it does
 * not finish soon, the Lagrangian dual is solved, and later the one with setups. Each bounds the whole problem and prunes
 * the rest of the search. A search that is still out of reach gives way to a {@link RisingCutoff}.
 */
public final class Prover implements Proof {
    /** Shares are multiples of the effort that goes into finding better sequences. */
    private static final double PROOF_IN_REACH = 10;

    private static final double BOUND_SHARE = 1;
    private static final double OUT_OF_REACH = 0.03;

    /** An early forecast is rough, so a proof is given up only if it seems to need this many times the planned effort. */
    private static final double FORECAST_MARGIN = 10;

    private static final double LATE_FORECAST_MARGIN = 1.5;

    /** A forecast may date from before the dual. Below this multiple, the search gets a tenth of the planned effort anyway. */
    private static final double HOPELESS = 1000;

    /** The bound is worth raising while this part of the cutoff seems to take no more than half the planned effort. */
    private static final double WORTHWHILE_RISE = 0.01;

    private static final int FEW_JOBS = 15;
    private static final int MANY_JOBS = 30;

    private final FlowShop shop;
    private final WorkerPool workers;
    private final StopCondition stop;
    private final long plannedEffort;
    private final long memory;
    private final boolean searchable;
    private final long dualEffort;

    /** The scale of the effort that the exact search gets before the dual is solved. */
    private final long headStart;

    private @Nullable ExactSearch search;
    private @Nullable LagrangianDual dual;
    private @Nullable SetupDual setupDual;
    private boolean hasAskedForSetups;
    private @Nullable LagrangianBound nodeBound;
    private @Nullable RisingCutoff rising;

    /** Of the search that was given up. */
    private long effortGivenUp;

    private double lastCutoff = Double.POSITIVE_INFINITY;

    /** What the next step does. */
    enum ProofPhase {
        SEARCH,
        DUAL,
        SETUP_DUAL,
        RISING_CUTOFF
    }

    /** @param plannedEffort the effort that the whole run can expect to get */
    public Prover(FlowShop shop, WorkerPool workers, StopCondition stop, long plannedEffort, long memory) {
        this.shop = shop;
        this.workers = workers;
        this.stop = stop;
        this.plannedEffort = plannedEffort;
        this.memory = memory;
        searchable = shop.freeJobs().length <= ExactSearch.MAX_FREE_JOBS;
        // Between these sizes a proof is likely, and the search goes on tuning the multipliers by itself.
        boolean shortDual = shop.jobs > FEW_JOBS && shop.jobs <= MANY_JOBS && shop.machines > 1;
        long size = (long) shop.jobs * shop.jobs * (shop.machines + 2);
        // With setups, the second dual needs most of the effort.
        dualEffort =
                Math.min(plannedEffort / (shop.hasSetups && searchable ? 24 : 8), size * (shortDual ? 30_000 : 60_000));
        // On one machine that never stands idle, the dual is so close that little is left to search.
        int divisor = Technique.BACKWARD_SEARCH.isValidFor(shop) ? 16 : shortDual ? 2 : 1;
        headStart = dualEffort / divisor;
    }

    @Override
    public double share() {
        if (lowerBound() == Double.POSITIVE_INFINITY) {
            return 0;
        }
        return switch (phase()) {
            case SEARCH -> isInReach() ? PROOF_IN_REACH : isInDoubt() ? BOUND_SHARE : searchable ? OUT_OF_REACH : 0;
            case DUAL, SETUP_DUAL -> isInReach() && shop.jobs <= MANY_JOBS ? PROOF_IN_REACH : BOUND_SHARE;
            case RISING_CUTOFF -> rising == null ? BOUND_SHARE : shareOf(rising);
        };
    }

    private double shareOf(RisingCutoff cutoffs) {
        boolean isYoung = cutoffs.effort() < plannedEffort / 100;
        if (!isYoung && cutoffs.forecast(lastCutoff) < (double) plannedEffort) {
            return PROOF_IN_REACH;
        }
        double next = cutoffs.forecast(cutoffs.lowerBound() + WORTHWHILE_RISE * lastCutoff);
        // A bound that stays under half the cost tells a planner little.
        double worth = (double) plannedEffort / (2 * cutoffs.lowerBound() < lastCutoff ? 50 : 2);
        return next + (double) cutoffs.effort() < worth ? BOUND_SHARE : OUT_OF_REACH;
    }

    ProofPhase phase() {
        if (rising != null) {
            return ProofPhase.RISING_CUTOFF;
        }
        if (dual == null ? wantsDual() : !dual.isFinished()) {
            return ProofPhase.DUAL;
        }
        if (hasAskedForSetups ? setupDual != null && !setupDual.isFinished() : wantsSetupDual()) {
            return ProofPhase.SETUP_DUAL;
        }
        boolean rises = search != null
                && nodeBound != null
                && !isInReach()
                && !isInDoubt()
                && Double.isFinite(lastCutoff)
                && Technique.RISING_CUTOFF.isValidFor(shop);
        return rises ? ProofPhase.RISING_CUTOFF : ProofPhase.SEARCH;
    }

    private boolean wantsDual() {
        if (!Technique.LAGRANGIAN_BOUND.isValidFor(shop)) {
            return false;
        }
        if (search == null) {
            return !searchable;
        }
        boolean looksLong = search.effort() > headStart / 4 && search.forecast() > 4.0 * headStart;
        return looksLong || !isInReach() || search.effort() > 3 * headStart;
    }

    private boolean wantsSetupDual() {
        return shop.hasSetups && dual != null && (search == null || !isInReach() || search.effort() > dualEffort);
    }

    /** The exact search gets a hundredth of the planned effort before its forecast counts. */
    private boolean isInReach() {
        if (search == null) {
            return searchable && rising == null;
        }
        double margin = search.effort() < plannedEffort / 4 ? FORECAST_MARGIN : LATE_FORECAST_MARGIN;
        return search.effort() < plannedEffort / 100 || search.forecast() < margin * (double) plannedEffort;
    }

    private boolean isInDoubt() {
        return search != null
                && search.effort() < plannedEffort / 10
                && search.forecast() < HOPELESS * (double) plannedEffort;
    }

    /** An optimistic estimate of the effort of the exact search; infinite if there are too many jobs for it. */
    public double forecast() {
        if (rising != null) {
            return rising.forecast(lastCutoff);
        }
        if (search == null) {
            return searchable ? 0 : Double.POSITIVE_INFINITY;
        }
        return search.forecast();
    }

    @Override
    public double lowerBound() {
        if (rising != null) {
            return rising.lowerBound();
        }
        double ofDuals = setupDual != null ? setupDual.lowerBound() : dual == null ? 0 : dual.lowerBound();
        return Math.max(search == null ? 0 : search.lowerBound(), ofDuals);
    }

    @Override
    public long effort() {
        long ofDuals = (dual == null ? 0 : dual.effort()) + (setupDual == null ? 0 : setupDual.effort());
        return ofDuals
                + effortGivenUp
                + (search == null ? 0 : search.effort())
                + (rising == null ? 0 : rising.effort());
    }

    @Override
    public Optional<Candidate> step(Candidate best, double cutoff, long allowance) {
        lastCutoff = cutoff;
        switch (phase()) {
            case DUAL -> stepDual(best);
            case SETUP_DUAL -> stepSetupDual(best);
            case RISING_CUTOFF -> {
                return giveUpSearch().step(cutoff, allowance);
            }
            case SEARCH -> {
                search = search == null ? searchBelow(cutoff) : search;
                return search.isFinished() ? Optional.empty() : search.step(cutoff, allowance);
            }
        }
        return Optional.empty();
    }

    private ExactSearch searchBelow(double cutoff) {
        ExactSearch made = new ExactSearch(shop, cutoff, workers, stop, memory);
        if (nodeBound != null) {
            made.use(nodeBound);
        }
        return made;
    }

    private RisingCutoff giveUpSearch() {
        if (rising == null) {
            RisingCutoff cutoffs = new RisingCutoff(lowerBound(), this::searchBelow);
            effortGivenUp = search == null ? 0 : search.effort();
            search = null;
            rising = cutoffs;
        }
        return rising;
    }

    private void stepDual(Candidate best) {
        if (dual == null) {
            dual = new LagrangianDual(shop, best, dualEffort, workers, stop);
        }
        dual.step(best.cost());
        if (dual.isFinished() && search != null) {
            dual.nodeBound().ifPresent(this::use);
        }
    }

    private void stepSetupDual(Candidate best) {
        if (!hasAskedForSetups && dual != null) {
            hasAskedForSetups = true;
            long effort = isInReach() ? 2 * dualEffort : plannedEffort / (searchable ? 7 : 4);
            setupDual = SetupDual.of(dual, best, effort, memory / 4).orElse(null);
        }
        if (setupDual == null) {
            return;
        }
        setupDual.step(best.cost());
        LagrangianBound without = nodeBound;
        if (setupDual.isFinished() && without != null) {
            setupDual.nodeBound().map(without::with).ifPresent(this::use);
        }
    }

    private void use(LagrangianBound bound) {
        nodeBound = bound;
        if (search != null) {
            search.use(bound);
        }
    }
}
