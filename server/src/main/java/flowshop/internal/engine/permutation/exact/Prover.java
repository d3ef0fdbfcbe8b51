package flowshop.internal.engine.permutation.exact;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Proof;
import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.lagrangian.LagrangianDual;
import flowshop.internal.engine.permutation.lagrangian.SetupDual;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The proof that suits every problem. The exact search goes first, since small problems need nothing else. If it does
 * not finish soon, the Lagrangian dual is solved, which bounds the whole problem and prunes the rest of the search.
 * Where no proof comes of that, a second dual raises the bound by the setups.
 */
public final class Prover implements Proof {
    /** Shares are multiples of the effort that goes into finding better sequences. */
    private static final double PROOF_IN_REACH = 10;

    private static final double DUAL_SHARE = 1;
    private static final double PROOF_OUT_OF_REACH = 0.05;
    /** The forecast is rough, so a proof is given up only if it seems to need this many times the planned effort. */
    private static final double FORECAST_MARGIN = 10;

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
        dualEffort = Math.min(plannedEffort / 8, size * (shortDual ? 30_000 : 60_000));
        // On one machine that never stands idle, the dual is so close that little is left to search.
        int divisor = Technique.BACKWARD_SEARCH.isValidFor(shop) ? 16 : shortDual ? 2 : 1;
        headStart = dualEffort / divisor;
    }

    @Override
    public double share() {
        if (isSolvingSetups()) {
            return DUAL_SHARE;
        }
        if (!isInReach()) {
            double otherwise = searchable ? PROOF_OUT_OF_REACH : 0;
            return isSolvingDual() ? DUAL_SHARE : otherwise;
        }
        if (search != null && search.isFinished()) {
            return 0;
        }
        return isSolvingDual() && shop.jobs > MANY_JOBS ? DUAL_SHARE : PROOF_IN_REACH;
    }

    /** The exact search gets a hundredth of the planned effort before its forecast counts. */
    private boolean isInReach() {
        if (search == null) {
            return searchable;
        }
        return search.effort() < plannedEffort / 100 || search.forecast() < FORECAST_MARGIN * (double) plannedEffort;
    }

    /** An optimistic estimate of the effort of the exact search; infinite if there are too many jobs for it. */
    public double forecast() {
        if (search == null) {
            return searchable ? 0 : Double.POSITIVE_INFINITY;
        }
        return search.forecast();
    }

    @Override
    public double lowerBound() {
        double ofDual = setupDual != null ? setupDual.lowerBound() : dual == null ? 0 : dual.lowerBound();
        return Math.max(search == null ? 0 : search.lowerBound(), ofDual);
    }

    @Override
    public long effort() {
        return (search == null ? 0 : search.effort())
                + (dual == null ? 0 : dual.effort())
                + (setupDual == null ? 0 : setupDual.effort());
    }

    @Override
    public Optional<Candidate> step(Candidate best, double cutoff, long allowance) {
        if (isSolvingDual()) {
            stepDual(best);
            return Optional.empty();
        }
        if (isSolvingSetups()) {
            stepSetups(best);
            return Optional.empty();
        }
        if (search == null) {
            search = new ExactSearch(shop, cutoff, workers, stop, memory);
        }
        return search.isFinished() ? Optional.empty() : search.step(cutoff, allowance);
    }

    private boolean isSolvingDual() {
        if (dual != null) {
            return !dual.isFinished();
        }
        if (!Technique.LAGRANGIAN_BOUND.isValidFor(shop)) {
            return false;
        }
        if (search == null) {
            return !searchable;
        }
        boolean looksLong = search.effort() > headStart / 4 && search.forecast() > 4.0 * headStart;
        return looksLong || !isInReach() || search.effort() > 3 * headStart;
    }

    private boolean isSolvingSetups() {
        if (hasAskedForSetups) {
            return setupDual != null && !setupDual.isFinished();
        }
        boolean looksLong = !isInReach() || (search != null && search.effort() > plannedEffort / 3);
        return shop.hasSetups && dual != null && dual.isFinished() && looksLong;
    }

    private void stepSetups(Candidate best) {
        if (!hasAskedForSetups && dual != null) {
            hasAskedForSetups = true;
            setupDual = SetupDual.of(dual, best, plannedEffort / 4, memory / 4).orElse(null);
        }
        if (setupDual != null) {
            setupDual.step(best.cost());
        }
    }

    private void stepDual(Candidate best) {
        if (dual == null) {
            dual = new LagrangianDual(shop, best, dualEffort, workers, stop);
        }
        dual.step(best.cost());
        if (dual.isFinished() && search != null) {
            dual.nodeBound().ifPresent(search::use);
        }
    }
}
