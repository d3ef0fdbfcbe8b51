package flowshop.internal.engine.permutation.bound;

import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.lagrangian.MultiplierPool;
import flowshop.internal.engine.permutation.lagrangian.PooledBound;
import org.jspecify.annotations.Nullable;

/** Applies the bounds to a partial sequence, the quickest first. One instance serves one thread. */
public final class NodeBound {
    /** With more jobs left, which takes many pins, the assignment bound costs more than it saves. */
    private static final int MAX_ASSIGNED = 128;

    private final FlowShop shop;
    private final @Nullable AssignmentBound assignment;
    private final @Nullable KnapsackBound knapsack;
    private final @Nullable MakespanBound makespan;
    private final boolean barsByPrice;
    private final long[] state;
    private final long[] child;
    private @Nullable PooledBound lagrangian;
    private @Nullable DeadlineCheck deadlines;
    private int[] remaining = {};
    private int free;
    private boolean prepared;
    private long branchingJobs;
    private long effort;

    public NodeBound(FlowShop shop) {
        this.shop = shop;
        assignment = Technique.ASSIGNMENT_BOUND.isValidFor(shop)
                ? new AssignmentBound(shop, Math.min(shop.jobs, MAX_ASSIGNED), () -> false)
                : null;
        knapsack = shop.jobs <= MAX_ASSIGNED ? KnapsackBound.of(shop) : null;
        makespan = MakespanBound.of(shop);
        barsByPrice = Technique.LAGRANGIAN_BRANCHING.isValidFor(shop);
        state = new long[shop.width];
        child = new long[shop.width];
    }

    public void use(MultiplierPool pool) {
        effort += lagrangian == null ? 0 : lagrangian.effort();
        lagrangian = new PooledBound(pool);
    }

    /** Sets the remaining jobs, of which the first {@code free} are not pinned. */
    public void prepare(int[] remaining, int free) {
        this.remaining = remaining;
        this.free = free;
        deadlines = DeadlineCheck.of(shop, remaining);
        prepared = false;
        if (lagrangian != null) {
            lagrangian.prepare(remaining);
        }
    }

    /**
     * A lower bound on the total of any sequence that starts with this state and cost. A value from the cutoff up means
     * only "at least the cutoff".
     */
    public double of(long[] states, int at, double cost, double cutoff) {
        System.arraycopy(states, at, state, 0, state.length);
        effort += (lagrangian == null ? 3L * remaining.length : 3) * shop.appendEffort();
        double bound = cost + (lagrangian == null ? 0 : lagrangian.from(state, cutoff - cost));
        if (makespan != null) {
            bound = Math.max(bound, (double) makespan.from(state, remaining));
        }
        if (bound < cutoff && knapsack != null) {
            effort += knapsack.effort(remaining.length);
            bound = Math.max(bound, cost + knapsack.from(state, remaining));
        }
        if (bound >= cutoff || (deadlines != null && deadlines.fails(state))) {
            return Double.POSITIVE_INFINITY;
        }
        branchingJobs = 0;
        return free == 0 ? bound : Math.max(bound, branch(cost, cutoff));
    }

    /** Finds the jobs that are worth trying next, and returns the least of their bounds. */
    private double branch(double cost, double cutoff) {
        AssignmentBound assigning = isWorthAssigning() ? assignment : null;
        if (assigning != null && !prepared) {
            assigning.prepare(remaining);
            prepared = true;
        }
        double assigned = cost + (assigning == null ? 0 : assigning.from(state, cutoff - cost));
        double least = Double.POSITIVE_INFINITY;
        for (int r = 0; r < free && assigned < cutoff; r++) {
            double bound = assigned + (assigning == null ? 0 : assigning.reducedCostIfNext(r));
            if (bound < cutoff && shop.mayGoNext(remaining[r], state, 0)) {
                bound = Math.max(bound, cost + pricedIfNext(remaining[r]));
                branchingJobs |= bound < cutoff ? 1L << r : 0;
                least = bound < least ? bound : least;
            }
        }
        return least;
    }

    /** The Lagrangian bound leaves the assignment bound next to nothing to rule out, except by the pins that it relaxes. */
    private boolean isWorthAssigning() {
        return remaining.length <= MAX_ASSIGNED && (lagrangian == null || 4 * free < 3 * remaining.length);
    }

    /** The Lagrangian bound on the remaining jobs if this one goes next. */
    private double pricedIfNext(int job) {
        if (lagrangian == null || !barsByPrice) {
            return 0;
        }
        effort += shop.appendEffort();
        return shop.costOrMiss(job, shop.append(state, job, child)) + lagrangian.after(job, child);
    }

    /**
     * After a bound below the cutoff: bit r is set unless a bound or a rule bars the r-th remaining job as next.
     */
    public long branchingJobs() {
        return branchingJobs;
    }

    public long effort() {
        return effort + (assignment == null ? 0 : assignment.effort()) + (lagrangian == null ? 0 : lagrangian.effort());
    }
}
