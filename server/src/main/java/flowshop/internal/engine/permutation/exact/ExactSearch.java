package flowshop.internal.engine.permutation.exact;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.lagrangian.LagrangianBound;
import flowshop.internal.engine.permutation.lagrangian.MultiplierPool;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming over sets of jobs (Held and Karp 1962), one position at a time, pruned by dominance and bounds.
 * It looks for sequences that cost less than a cutoff, which the caller may lower between steps. When a layer outgrows
 * the memory, the part made so far is searched to the end first: that loses some dominance, but no sequence. Its course
 * does not depend on the number of threads.
 */
public final class ExactSearch {
    /** The most free jobs it can take; sets of them are bit masks. */
    public static final int MAX_FREE_JOBS = Long.SIZE;

    private static final int BRANCH_BYTES = 160;
    /** The forecast multiplies the growth of the layers by this at each layer. */
    private static final double SLOWING = 0.75;

    /** With this, tuning multipliers takes about a third of the effort of a long search. */
    private static final double EAGERNESS = 2;

    private final FlowShop shop;
    private final WorkerPool workers;
    private final StopCondition stop;
    private final long memory;
    private final int freeJobs;
    private final Expander[] expanders;
    private final Deque<Layer> stack = new ArrayDeque<>();
    /** Effort for each label, as seen in the last step. */
    private double labelEffort = 1000;

    private @Nullable TuningSampler tuning;
    private long widest = 1;
    private double growth = 1;
    private long effort;
    private long effortOfEarlierPools;

    /** The branches that lead from one position to the next, and the labels that they have given so far. */
    private static final class Layer {
        final List<Branch> branches;
        final double bound;
        final long bytes;
        int done;
        List<Labels> children = new ArrayList<>();
        long childBytes;

        Layer(List<Labels> labels, double cutoff) {
            branches = Branch.of(labels, cutoff);
            bound = labels.stream().mapToDouble(Labels::leastBound).min().orElse(Double.POSITIVE_INFINITY);
            bytes = labels.stream().mapToLong(Labels::bytes).sum() + (long) BRANCH_BYTES * branches.size();
        }
    }

    /** For a shop with 1 to {@link #MAX_FREE_JOBS} free jobs, in about {@code memory} bytes. */
    public ExactSearch(FlowShop shop, double cutoff, WorkerPool workers, StopCondition stop, long memory) {
        this.shop = shop;
        this.workers = workers;
        this.stop = stop;
        this.memory = memory;
        freeJobs = shop.freeJobs().length;
        expanders = Stream.generate(() -> Expander.of(shop, stop))
                .limit(workers.size())
                .toArray(Expander[]::new);
        push(List.of(expanders[0].root(cutoff)), cutoff);
    }

    /** Sets the Lagrangian bound for the rest of the search. */
    public void use(LagrangianBound lagrangian) {
        use(lagrangian, EAGERNESS);
    }

    /** The same, with another measure of how much effort goes into tuning multipliers. */
    void use(LagrangianBound lagrangian, double eagerness) {
        effortOfEarlierPools += tuning == null ? 0 : tuning.pool.effort();
        MultiplierPool pool = new MultiplierPool(lagrangian, memory / 8);
        Arrays.stream(expanders).forEach(expander -> expander.use(pool));
        tuning = new TuningSampler(pool, expanders[0], eagerness);
    }

    /** Whether every sequence below the cutoff has been found or ruled out. */
    public boolean isFinished() {
        return stack.isEmpty();
    }

    /** No sequence costs less than the least of this, the cutoff, and the sequences returned. */
    public double lowerBound() {
        return stack.stream().mapToDouble(layer -> layer.bound).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** All the effort so far, on all threads together. */
    public long effort() {
        return effort + effortOfEarlierPools + (tuning == null ? 0 : tuning.pool.effort());
    }

    /** An optimistic estimate of the effort of the whole search, from how fast its layers have been growing. */
    public double forecast() {
        double labels = 0;
        double layer = widest;
        for (double factor = growth; layer >= 1 && factor > 0.1; factor *= SLOWING) {
            labels += layer;
            layer *= factor * SLOWING;
        }
        return labels * labelEffort;
    }

    /** Does at most about {@code allowance} of effort, and returns the best feasible sequence that it met. */
    public Optional<Candidate> step(double cutoff, long allowance) {
        Layer layer = stack.element();
        List<Branch> batch = nextBatch(layer, allowance);
        if (tuning != null) {
            tuning.pool.tune(tuning.sample(batch, labelEffort, cutoff), workers, stop);
        }
        List<Labels> made = expand(batch, cutoff);
        if (stop.isMet()) {
            return Optional.empty();
        }
        layer.done += batch.size();
        boolean exhausted = layer.done == layer.branches.size();
        if (exhausted) {
            stack.pop();
        }
        if (Long.bitCount(batch.get(0).placed) == freeJobs) {
            return made.stream()
                    .map(expanders[0]::cheapest)
                    .reduce(Candidate::orBetter)
                    .filter(Candidate::isFeasible);
        }
        for (Labels labels : made) {
            layer.children.add(labels);
            layer.childBytes += labels.bytes() + BRANCH_BYTES * 2;
        }
        if (exhausted || layer.childBytes > room()) {
            push(layer.children, cutoff);
            layer.children = new ArrayList<>();
            layer.childBytes = 0;
        }
        return Optional.empty();
    }

    /** The bytes that the next layer may take, leaving some for the layers after it. */
    private long room() {
        long used = stack.stream().mapToLong(layer -> layer.bytes).sum() + (tuning == null ? 0 : tuning.pool.bytes());
        return Math.max(memory / 512, (memory - used) / 2);
    }

    private List<Branch> nextBatch(Layer layer, long allowance) {
        double labels = Math.min(allowance / labelEffort, room() / (8.0 * shop.width + 200));
        int end = layer.done;
        do {
            labels -= layer.branches.get(end++).labels;
        } while (labels > 0 && end < layer.branches.size());
        return layer.branches.subList(layer.done, end);
    }

    private List<Labels> expand(List<Branch> batch, double cutoff) {
        Labels[] made = new Labels[batch.size()];
        workers.forEach(
                batch.size(),
                (worker, index) -> made[index] =
                        stop.isMet() ? new Labels(0, 0, 0) : expanders[worker].expand(batch.get(index), cutoff));
        long spent = Arrays.stream(expanders).mapToLong(Expander::effort).sum() - effort;
        effort += spent;
        labelEffort = Math.max(
                100,
                (double) spent
                        / batch.stream().mapToLong(branch -> branch.labels).sum());
        return Arrays.stream(made).filter(labels -> labels.size > 0).toList();
    }

    private void push(List<Labels> labels, double cutoff) {
        Layer layer = new Layer(labels, cutoff);
        if (!layer.branches.isEmpty()) {
            stack.push(layer);
            long width =
                    layer.branches.stream().mapToLong(branch -> branch.labels).sum();
            if (width > widest) {
                growth = (double) width / (double) widest;
                widest = width;
            }
        }
    }
}
