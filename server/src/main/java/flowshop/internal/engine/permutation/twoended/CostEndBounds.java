package flowshop.internal.engine.permutation.twoended;

import flowshop.internal.engine.LinearAssignment;
import flowshop.internal.engine.Ticks;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Technique;
import flowshop.model.Job;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on the total cost where both ends of the sequence are fixed. If job j is the last of the middle, it leaves
 * machine i no earlier than
 *
 * <pre>g_i = max(g_i−1 + p_ij, D_i)</pre>
 *
 * where D_i is from {@link MiddleLoad}. The suffix is timed exactly from there, which shows the idle time that its tardy
 * jobs cause each other. To that is added an assignment of the middle's other jobs to its last positions, as far back as
 * any can be tardy. It holds because no cost falls as a job completes later. Behind the prefix, precedence counts only as
 * release dates, and forbidden setups do not count.
 *
 * <p>With {@link IdealPrefixes}, g also follows the ideal point of all jobs before j, and those cost at least its cost.
 */
final class CostEndBounds implements EndBounds {
    /** Keeps the bound quick where many jobs are tardy. */
    private static final int MOST_POSITIONS = 32;
    /** A child at the back has a weaker bound, as it does not yet look at the job before it. Found by trial. */
    private static final double BACK_WEIGHT = 0.6;

    /** Limits the pairs of a first and a last job, so that one node of a large shop does not hold up Stop. */
    private static final long PAIRS_EFFORT = 100_000;

    /** With ideal points, a longer middle with no prefix is bounded only at the back. They say nothing of a first job. */
    private static final int LONGEST_TWO_ENDED = 10;

    private final FlowShop shop;
    private final long mostPairs;
    private final MiddleLoad load;
    private final LinearAssignment assignment;
    /** By position, counted back from the middle's last but one, and job of the middle. */
    private final double[][] costs;
    /** By index: the least cost of the middle's other jobs, if this one is its last. */
    private final double[] others;
    /** The indices of the jobs that may be the last of the middle, from the lowest bound. */
    private final int[] lastJobs;

    private final long[] first;
    private final long[] done;
    private final long[] state;
    /** By machine: of the families that it may be left on, the one with the shortest setup into the suffix. */
    private final long[] bestFamilies;

    private @Nullable IdealPrefixes ideal;
    private int longestTwoEnded;

    /** With ideal points: the set of the node's prefix and middle. */
    private int beforeSuffix;

    private long effort;

    CostEndBounds(FlowShop shop) {
        this(shop, PAIRS_EFFORT / shop.appendEffort());
    }

    CostEndBounds(FlowShop shop, long mostPairs) {
        this.mostPairs = mostPairs;
        Technique.TWO_ENDED_COSTS.require(shop);
        this.shop = shop;
        load = new MiddleLoad(shop);
        assignment = new LinearAssignment(shop.jobs, () -> false);
        costs = new double[MOST_POSITIONS][shop.jobs];
        others = new double[shop.jobs];
        lastJobs = new int[shop.jobs];
        first = new long[shop.width];
        done = new long[shop.machines];
        state = new long[shop.width];
        bestFamilies = new long[shop.machines];
    }

    /** It must be complete, for a cutoff no lower than any to come. */
    void use(IdealPrefixes prefixes) {
        use(prefixes, LONGEST_TWO_ENDED);
    }

    void use(IdealPrefixes prefixes, int longest) {
        ideal = prefixes;
        longestTwoEnded = longest;
    }

    @Override
    public PartialSequence root() {
        return new PartialSequence(IntStream.range(0, shop.jobs).toArray(), 0, shop.jobs, shop.start(), new long[0], 0);
    }

    @Override
    public PartialSequence fix(PartialSequence node, int index, End end) {
        if (end == End.BACK) {
            return node.atBack(index, node.tail());
        }
        int job = node.order()[index];
        long[] head = new long[shop.width];
        return node.atFront(index, head, node.cost() + shop.costOrMiss(job, shop.append(node.head(), job, head)));
    }

    @Override
    public boolean bound(PartialSequence node, Children front, Children back, double cutoff) {
        load.measure(node);
        effort += 150 + 2L * node.middleSize() * shop.appendEffort();
        if (shop.hasFamilies) {
            chooseFamilies(node);
        }
        beforeSuffix = 0;
        for (int index = 0; ideal != null && index < node.to(); index++) {
            beforeSuffix |= 1 << node.order()[index];
        }
        if (ideal != null && node.from() == 0 && node.middleSize() > longestTwoEnded) {
            return boundLastJobs(node, back, cutoff, true) < cutoff;
        }
        double least = boundLastJobs(node, back, cutoff, false);
        if (least >= cutoff || !assignOthers(node, cutoff - least)) {
            return false;
        }
        int count = 0;
        for (int index = node.from(); index < node.to(); index++) {
            back.bounds[index] += Math.max(others[index], idealCostBefore(node.order()[index]) - node.cost());
            if (back.bounds[index] < cutoff) {
                int at = count++;
                for (; at > 0 && back.bounds[lastJobs[at - 1]] > back.bounds[index]; at--) {
                    lastJobs[at] = lastJobs[at - 1];
                }
                lastJobs[at] = index;
            }
        }
        for (int index = node.from(); count > 0 && index < node.to(); index++) {
            if (front.bounds[index] < cutoff) {
                front.bounds[index] = boundFirstJob(node, index, back, count, cutoff);
                front.idleness[index] = sum(done);
            }
        }
        return count > 0;
    }

    @Override
    public double weight(End end, double room) {
        return end == End.BACK ? BACK_WEIGHT * room : room;
    }

    @Override
    public long effort() {
        return effort + assignment.steps();
    }

    /** Bounds each child at the back without the middle's other jobs, or with their ideal cost, and returns the least. */
    private double boundLastJobs(PartialSequence node, Children back, double cutoff, boolean withIdealCost) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = node.from(); index < node.to(); index++) {
            if (back.bounds[index] < cutoff) {
                int job = node.order()[index];
                double before = withIdealCost ? idealCostBefore(job) : node.cost();
                double spent = before < cutoff ? before + shop.costOrMiss(job, placeLast(job, load.done)) : before;
                back.idleness[index] = sum(state);
                back.bounds[index] = withSuffix(node, spent, cutoff);
                least = Math.min(least, back.bounds[index]);
            }
        }
        return least;
    }

    /** The least bound of any last job behind this first one. None is below what it was for any first job. */
    private double boundFirstJob(PartialSequence node, int index, Children back, int count, double cutoff) {
        int job = node.order()[index];
        double spent = node.cost() + shop.costOrMiss(job, shop.append(node.head(), job, first));
        load.doneIfFirst(job, first, done);
        effort += 2L * shop.appendEffort();
        if (node.middleSize() == 1) {
            return back.bounds[index];
        }
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < count && back.bounds[lastJobs[at]] < least; at++) {
            int last = lastJobs[at];
            if (at > 0 && (long) at * node.middleSize() >= mostPairs) {
                return back.bounds[last];
            }
            if (last != index) {
                int lastJob = node.order()[last];
                double before = Math.max(spent + others[last], idealCostBefore(lastJob));
                double withLast = before + shop.costOrMiss(lastJob, placeLast(lastJob, done));
                least = Math.min(least, withSuffix(node, withLast, Math.min(least, cutoff)));
            }
        }
        return least;
    }

    /** The least cost of all jobs before this one, as the last of the middle. */
    private double idealCostBefore(int job) {
        return ideal == null ? 0 : ideal.cost(beforeSuffix ^ (1 << job));
    }

    /** Sets {@link #state} to g for this job, and returns its completion. */
    private long placeLast(int job, long[] machinesDone) {
        long[] times = shop.times(job);
        long[] lags = shop.lags(job);
        long time = shop.release(job);
        for (int machine = 0; machine < times.length; machine++) {
            long before = ideal == null ? 0 : ideal.free(beforeSuffix ^ (1 << job), machine);
            long free = Ticks.later(before, machinesDone[machine]);
            if (times[machine] != Job.SKIP) {
                free = Ticks.later(shop.finish(machine, Ticks.later(time, before), times[machine]), free);
                time = free + lags[machine];
            }
            state[machine] = free;
        }
        for (int machine = 0; shop.hasFamilies && machine < times.length; machine++) {
            state[shop.machines + machine] = times[machine] == Job.SKIP ? bestFamilies[machine] : shop.family(job);
        }
        return time;
    }

    /** Adds the cost of the suffix from {@link #state} on, or as much of it as makes {@code enough}. */
    private double withSuffix(PartialSequence node, double spent, double enough) {
        double total = spent;
        int position = node.to();
        for (; position < shop.jobs && total < enough; position++) {
            int next = node.order()[position];
            total += shop.costOrMiss(next, shop.appendShort(state, 0, next, shop.release(next), state, 0));
        }
        effort += (1L + position - node.to()) * shop.appendEffort() / 2;
        return total;
    }

    /** Fills {@link #others} from the duals of the assignment. False if that costs {@code enough} by itself. */
    private boolean assignOthers(PartialSequence node, double enough) {
        int size = node.middleSize();
        int positions = 0;
        // The first position is left out, so that the bound also holds beside the cost of a first job.
        while (positions < Math.min(MOST_POSITIONS, size - 2) && fillPosition(node, costs[positions], enough)) {
            positions++;
        }
        if (positions == 0) {
            Arrays.fill(others, node.from(), node.to(), 0);
            return true;
        }
        double total = assignment.solveRectangular(costs, positions, size, enough);
        for (int column = 0; column < size; column++) {
            others[node.from() + column] = total - assignment.columnDual(column);
        }
        return total < enough;
    }

    /** False if no job is tardy there. */
    private boolean fillPosition(PartialSequence node, double[] row, double enough) {
        load.leaveOneMore();
        boolean anyCost = false;
        for (int column = 0; column < node.middleSize(); column++) {
            int job = node.order()[node.from() + column];
            double cost = shop.costOrMiss(job, load.completion(job));
            // Forbidding cells that reach the cutoff also keeps huge costs from swamping small ones in rounding.
            row[column] = cost < enough ? cost : Double.POSITIVE_INFINITY;
            anyCost |= cost > 0;
        }
        effort += (long) node.middleSize() * shop.appendEffort();
        return anyCost;
    }

    /** Only a machine that the middle's last job skips needs this. */
    private void chooseFamilies(PartialSequence node) {
        for (int machine = 0; machine < shop.machines; machine++) {
            int position = node.to();
            while (position < shop.jobs && shop.times(node.order()[position])[machine] == Job.SKIP) {
                position++;
            }
            bestFamilies[machine] = node.head()[shop.machines + machine];
            long shortest = Long.MAX_VALUE;
            for (int index = node.from(); position < shop.jobs && index < node.to(); index++) {
                int job = node.order()[index];
                state[shop.machines + machine] = shop.family(job);
                long setup = shop.setupTime(machine, state, node.order()[position]);
                if (shop.times(job)[machine] != Job.SKIP && setup < shortest) {
                    shortest = setup;
                    bestFamilies[machine] = shop.family(job);
                }
            }
        }
        effort += (long) node.middleSize() * shop.appendEffort();
    }

    private double sum(long[] times) {
        double sum = 0;
        for (int machine = 0; machine < shop.machines; machine++) {
            sum += (double) times[machine];
        }
        return sum;
    }
}
