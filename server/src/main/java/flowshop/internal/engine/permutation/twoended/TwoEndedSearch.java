package flowshop.internal.engine.permutation.twoended;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.IdenticalJobs;
import flowshop.internal.engine.permutation.Proof;
import flowshop.internal.engine.permutation.Technique;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound that fixes jobs at both ends of the sequence (Potts 1980). Each thread searches subtrees depth first.
 * They are shared out only between steps, so the course does not depend on the clock.
 */
public final class TwoEndedSearch implements Proof {
    private static final int MAX_JOBS = 500;
    /** With so few jobs a proof is likely. With more, it mostly comes early or never. */
    private static final int FEW_JOBS = 25;

    private static final long LONGEST_STEP = 2_000_000;
    /** With less of the search done than this, it is worth choosing its first branches again for a lower cutoff. */
    private static final double BARELY_BEGUN = 0.02;

    private final FlowShop shop;
    private final WorkerPool workers;
    private final StopCondition stop;
    private final long plannedEffort;
    private final List<TwoEndedTree> trees;
    /** The cost of the best sequence that the search has been told of or has found. */
    private double knownCost = Double.POSITIVE_INFINITY;

    private long effortAtRoot;
    private boolean wantsIdealPrefixes;
    private @Nullable IdealPrefixes ideal;

    public TwoEndedSearch(FlowShop shop, WorkerPool workers, StopCondition stop, long plannedEffort) {
        this.shop = shop;
        this.workers = workers;
        this.stop = stop;
        this.plannedEffort = plannedEffort;
        IdenticalJobs identical = new IdenticalJobs(shop);
        trees = Stream.generate(() -> new TwoEndedTree(shop, identical))
                .limit(workers.size())
                .toList();
        trees.get(0).plantRoot();
    }

    /** Whether it is valid for the shop, and fits into so many bytes for each thread. */
    public static boolean suits(FlowShop shop, long memory) {
        Technique needed = shop.minimisesMakespan ? Technique.TWO_ENDED_MAKESPAN : Technique.TWO_ENDED_COSTS;
        return needed.isValidFor(shop) && shop.jobs <= MAX_JOBS && 48L * shop.jobs * (shop.jobs + shop.width) <= memory;
    }

    /** The bytes that {@link #beginAgainWithIdealPrefixes} takes; more than any memory where it may not be called. */
    public static long bytesOfIdealPrefixes(FlowShop shop) {
        return IdealPrefixes.bytes(shop);
    }

    public static long effortOfIdealPrefixes(FlowShop shop) {
        return IdealPrefixes.totalEffort(shop);
    }

    /** The next steps make a table of all sets of jobs, with which the search is often a hundred times as short. */
    public void beginAgainWithIdealPrefixes() {
        wantsIdealPrefixes = true;
    }

    private boolean isMakingTable() {
        return wantsIdealPrefixes && (ideal == null || !ideal.isComplete());
    }

    public boolean hasFewJobs() {
        return shop.jobs <= FEW_JOBS;
    }

    public boolean isFinished() {
        return trees.stream().allMatch(tree -> tree.size() == 0);
    }

    @Override
    public double share() {
        if (isFinished()) {
            return 0;
        }
        if (hasFewJobs()) {
            return 5;
        }
        return effort() < plannedEffort / 10 ? 1 : 0.1;
    }

    /** A rough estimate of the effort that is still needed, from the share of the search that is done (Knuth 1975). */
    public double forecast() {
        if (isMakingTable()) {
            return (double) IdealPrefixes.totalEffort(shop);
        }
        double open = openShare();
        return (double) (1 + effort() - effortAtRoot) * open / Math.max(1 - open, 1e-12);
    }

    private double openShare() {
        return trees.stream().mapToDouble(TwoEndedTree::openShare).sum();
    }

    @Override
    public double lowerBound() {
        return trees.stream().mapToDouble(TwoEndedTree::lowerBound).min().orElseThrow();
    }

    @Override
    public long effort() {
        return trees.stream().mapToLong(TwoEndedTree::effort).sum() + (ideal == null ? 0 : ideal.effort());
    }

    @Override
    public Optional<Candidate> step(Candidate best, double cutoff, long allowance) {
        if (isMakingTable() && !stepTable(best, cutoff)) {
            return Optional.empty();
        }
        if (best.isFeasible() && best.cost() < knownCost) {
            knownCost = best.cost();
            if (!shop.minimisesMakespan && openShare() > 1 - BARELY_BEGUN) {
                beginAgain();
            }
        }
        shareOut();
        long each = Math.min(LONGEST_STEP, 1 + allowance / trees.size());
        workers.forEach(trees.size(), (worker, index) -> trees.get(index).search(cutoff, each, stop));
        Optional<Candidate> found =
                trees.stream().flatMap(tree -> tree.found().stream()).reduce(Candidate::orBetter);
        found.ifPresent(better -> knownCost = Math.min(knownCost, better.cost()));
        return found;
    }

    /** True once the table is in use. */
    private boolean stepTable(Candidate best, double cutoff) {
        IdealPrefixes table = ideal == null ? new IdealPrefixes(shop, best) : ideal;
        ideal = table;
        table.step(cutoff, workers, stop);
        if (table.isComplete()) {
            trees.forEach(tree -> tree.use(table));
            beginAgain();
        }
        return table.isComplete();
    }

    private void beginAgain() {
        trees.forEach(TwoEndedTree::clear);
        trees.get(0).plantRoot();
        effortAtRoot = effort();
    }

    private void shareOut() {
        for (TwoEndedTree tree : trees) {
            if (tree.size() == 0) {
                tree.takeFrom(trees.stream()
                        .max(Comparator.comparingInt(TwoEndedTree::size))
                        .orElseThrow());
            }
        }
    }
}
