package flowshop.internal.engine.permutation.twoended;

import flowshop.internal.engine.CostFunction;
import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.Ticks;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Granularity;
import flowshop.internal.engine.permutation.Technique;
import flowshop.model.Job;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For every set S of jobs, the <em>ideal point</em> of its orders as a prefix: no order that costs less than the cutoff
 * has a lower cost g(S), or frees a machine before a(S).
 *
 * <pre>a(S) = min_j∈S append(a(S − j), j)      g(S) = min_j∈S g(S − j) + f_j(its completion there)</pre>
 *
 * Each machine takes its own minimum. Unlike a machine's load, this sees much of the idle time within the prefix. Jobs
 * get their least setups, and precedence counts only as release dates. Sets are bit masks. Once it is complete, any
 * thread may read it.
 */
final class IdealPrefixes {
    private static final int MOST_JOBS = 24;

    /** The sets that agree in so many of the highest bits form a block, which one thread fills. */
    private static final int BLOCK_BITS = 6;

    private final FlowShop shop;
    private final int blockBits;

    /** By job and machine. */
    private final long[][] leastSetups;

    /** By set and machine: a(S), in whole units, rounded down. */
    private final int[] free;

    private final long unit;
    private final double[] costs;

    /** A block depends on those with one bit less. This many bits are next. */
    private int wave;

    /** The blocks of that wave that are filled. */
    private int filled;

    private long effort;

    /** The good sequence sets only the scale of the times. */
    IdealPrefixes(FlowShop shop, Candidate good) {
        Technique.IDEAL_PREFIXES.require(shop);
        this.shop = shop;
        blockBits = Math.min(BLOCK_BITS, shop.jobs);
        leastSetups = new long[shop.jobs][shop.machines];
        for (int job = 0; job < shop.jobs; job++) {
            for (int machine = 0; machine < shop.machines; machine++) {
                leastSetups[job][machine] = shop.minSetupTime(machine, job);
            }
        }
        long granularity = Granularity.ofTimes(shop);
        unit = granularity * (1 + good.makespan() / granularity / (Integer.MAX_VALUE / 2));
        free = new int[shop.machines << shop.jobs];
        costs = new double[1 << shop.jobs];
        store(0, shop.start());
    }

    /** The bytes that it takes; more than any memory where it is not valid, or too large. */
    static long bytes(FlowShop shop) {
        boolean suits = Technique.IDEAL_PREFIXES.isValidFor(shop)
                && shop.jobs <= MOST_JOBS
                && ((long) shop.machines << shop.jobs) < Integer.MAX_VALUE / 2;
        return suits ? (4L * shop.machines + 8) << shop.jobs : Long.MAX_VALUE;
    }

    /** The effort of filling it. */
    static long totalEffort(FlowShop shop) {
        return ((long) shop.jobs * shop.appendEffort()) << Math.min(MOST_JOBS, shop.jobs);
    }

    boolean isComplete() {
        return wave > blockBits;
    }

    long effort() {
        return effort;
    }

    /** Fills a block on each thread, unless the search is stopped. The cutoff may only fall from one call to the next. */
    void step(double cutoff, WorkerPool workers, StopCondition stop) {
        int[] blocks = IntStream.range(0, 1 << blockBits)
                .filter(block -> Integer.bitCount(block) == wave)
                .toArray();
        int count = Math.min(workers.size(), blocks.length - filled);
        workers.forEach(count, (worker, index) -> fillBlock(blocks[filled + index], cutoff, stop));
        effort += 1 + ((count * totalEffort(shop)) >> blockBits);
        if (!stop.isMet()) {
            filled = (filled + count) % blocks.length;
            wave += filled == 0 ? 1 : 0;
        }
    }

    /** g(S); infinite if every order reaches the cutoff, and a(S) is then 0. */
    double cost(int set) {
        return costs[set];
    }

    /** a(S) on a machine. */
    long free(int set, int machine) {
        return unit * free[set * shop.machines + machine];
    }

    private void fillBlock(int block, double cutoff, StopCondition stop) {
        int size = 1 << (shop.jobs - blockBits);
        long[] state = new long[shop.machines];
        long[] earliest = new long[shop.machines];
        for (int set = Math.max(1, block * size); set < (block + 1) * size; set++) {
            if (set % 1024 == 0 && stop.isMet()) {
                return;
            }
            Arrays.fill(earliest, CostFunction.NEVER);
            double least = Double.POSITIVE_INFINITY;
            for (int rest = set; rest != 0; rest &= rest - 1) {
                double cost = withLast(set, Integer.numberOfTrailingZeros(rest), cutoff, state);
                if (cost < cutoff) {
                    least = cost < least ? cost : least;
                    for (int machine = 0; machine < state.length; machine++) {
                        earliest[machine] = Ticks.earlier(earliest[machine], state[machine]);
                    }
                }
            }
            costs[set] = least;
            if (least < cutoff) {
                store(set, earliest);
            }
        }
    }

    /** The least cost of the set with this job last. If that is below the cutoff, it writes when the machines are free. */
    private double withLast(int set, int job, double cutoff, long[] state) {
        int others = set ^ (1 << job);
        if (costs[others] >= cutoff || (shop.hasPins() && !shop.mayTake(job, Integer.bitCount(others)))) {
            return Double.POSITIVE_INFINITY;
        }
        long[] times = shop.times(job);
        long[] lags = shop.lags(job);
        long time = shop.release(job);
        for (int machine = 0; machine < times.length; machine++) {
            state[machine] = free(others, machine);
            if (times[machine] != Job.SKIP) {
                long setUp = shop.hasSetups
                        ? shop.finish(machine, state[machine], leastSetups[job][machine])
                        : state[machine];
                state[machine] = shop.finish(machine, Ticks.later(time, setUp), times[machine]);
                time = state[machine] + lags[machine];
            }
        }
        return costs[others] + shop.costOrMiss(job, time);
    }

    private void store(int set, long[] times) {
        for (int machine = 0; machine < shop.machines; machine++) {
            free[set * shop.machines + machine] = (int) Math.min(Integer.MAX_VALUE, times[machine] / unit);
        }
    }
}
