package flowshop.internal.engine.permutation.search;

import flowshop.internal.engine.BestSoFar;
import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Proof;
import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.exact.Prover;
import flowshop.internal.engine.permutation.local.FlowTimeTieBreak;
import flowshop.internal.engine.permutation.local.LocalSearch;
import flowshop.internal.engine.permutation.local.Portfolio;
import flowshop.internal.engine.permutation.local.SetupNeighbours;
import flowshop.internal.engine.permutation.twoended.TwoEndedSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Alternates between the heuristics and the prover, each on all the threads. Turns are measured in effort and results
 * are merged only between them, so the clock decides when a run ends, but not what it does until then.
 */
public final class AutoSearch {
    private static final long FIRST_TURN = 100_000;
    private static final long LONGEST_TURN = 40_000_000;

    private final FlowShop shop;
    private final BestSoFar<Candidate> incumbent;
    private final StopCondition stop;
    private final WorkerPool workers;
    private final List<LocalSearch> searches = new ArrayList<>();
    private final Proof prover;
    private final long effortLimit;
    private long searched;

    /**
     * What a search may use, on all threads together.
     *
     * @param plannedEffort the effort that it can expect to get before the time is up
     * @param memory in bytes
     */
    public record SearchBudget(long effortLimit, long plannedEffort, long memory, long seed) {}

    /** The shop must have two free jobs or more. */
    public AutoSearch(
            FlowShop shop,
            BestSoFar<Candidate> incumbent,
            SearchBudget budget,
            WorkerPool workers,
            StopCondition stop) {
        this.shop = shop;
        this.incumbent = incumbent;
        this.stop = stop;
        this.workers = workers;
        effortLimit = budget.effortLimit;
        long plannedEffort = budget.plannedEffort;
        // The exact search may take two thirds, and the beam searches share the rest.
        long memory = (long) (2.0 * budget.memory / 3);
        SplittableRandom random = new SplittableRandom(budget.seed);
        SetupNeighbours neighbours = SetupNeighbours.of(shop).orElse(null);
        int count = Math.max(2, workers.size());
        for (int number = 0; number < count; number++) {
            searches.add(new Portfolio(
                    shop,
                    neighbours,
                    incumbent.best(),
                    number,
                    random.split(),
                    stop,
                    plannedEffort / count,
                    memory / 2 / count));
        }
        prover = Technique.JOB_REMOVAL.isValidFor(shop)
                ? new CoreProof(shop, core -> proofOf(core, plannedEffort, memory), plannedEffort)
                : proofOf(shop, plannedEffort, memory);
    }

    private Proof proofOf(FlowShop toProve, long plannedEffort, long memory) {
        if (!TwoEndedSearch.suits(toProve, memory / workers.size())) {
            return new Prover(toProve, workers, stop, plannedEffort, memory);
        }
        TwoEndedSearch twoEnded = new TwoEndedSearch(toProve, workers, stop, plannedEffort);
        if (toProve.minimisesMakespan) {
            return twoEnded;
        }
        long tableBytes = TwoEndedSearch.bytesOfIdealPrefixes(toProve);
        long tableEffort = TwoEndedSearch.effortOfIdealPrefixes(toProve);
        boolean hasTable = tableBytes <= memory / 2 && tableEffort <= plannedEffort / 8;
        Prover bySets = new Prover(toProve, workers, stop, plannedEffort, hasTable ? memory - tableBytes : memory);
        return new ProofPortfolio(
                bySets, twoEnded, plannedEffort, hasTable ? (double) tableEffort : Double.POSITIVE_INFINITY);
    }

    public void run() {
        for (long turn = FIRST_TURN; isOpen(); turn = Math.min(LONGEST_TURN, 2 * turn)) {
            improve(Math.min(turn, 1 + (effortLimit - effort()) / searches.size()));
            incumbent.report();
            prove((long) (prover.share() * (double) turn * searches.size()));
        }
        if (incumbent.best().isFeasible() && !shop.minimisesMakespan) {
            incumbent.offer(FlowTimeTieBreak.of(shop, incumbent.best(), stop.withoutTimeLimit()));
        }
    }

    private long effort() {
        return searched + prover.effort();
    }

    private boolean isOpen() {
        return !incumbent.isSettled() && effort() < effortLimit && !stop.isMet();
    }

    private void improve(long effort) {
        Candidate best = incumbent.best();
        Candidate[] found = new Candidate[searches.size()];
        workers.forEach(
                found.length,
                (worker, index) -> found[index] = searches.get(index).improve(best, effort));
        for (Candidate candidate : found) {
            incumbent.offer(candidate);
        }
        searched += effort * found.length;
    }

    private void prove(long effort) {
        long until = prover.effort() + effort;
        while (prover.effort() < until && prover.share() > 0 && isOpen()) {
            long allowance = Math.min(LONGEST_TURN, until - prover.effort());
            prover.step(incumbent.best(), incumbent.cutoff(), allowance).ifPresent(incumbent::offer);
            incumbent.bound(prover.lowerBound());
            incumbent.report();
        }
    }
}
