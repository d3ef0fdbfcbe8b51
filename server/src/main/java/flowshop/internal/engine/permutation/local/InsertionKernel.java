package flowshop.internal.engine.permutation.local;

import flowshop.internal.engine.permutation.ScaledShop;
import flowshop.internal.engine.permutation.Technique;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the cheapest position for one job in a sequence. It works on the rounded numbers of a {@link ScaledShop}, so
 * its costs guide a search and are never reported. The scalar and the vector kernel give identical results. One
 * instance serves one thread.
 */
abstract class InsertionKernel implements Inserter {
    /** Padding after the last position, so that the widest vector can be loaded a few positions past it. */
    static final int PADDING = 20;

    final ScaledShop shop;
    /** By machine and position: when the machine is free, before the job goes in. */
    final int[][] free;
    /** By machine and position: the processing time there. Past the sequence it is stale, but counts for nothing. */
    final int[][] work;
    /** By position. */
    final int[] releases;
    /** The cost of the jobs before each position. */
    final float[] before;
    /** The cost of the jobs from each position on. Inserting a job can only raise it. */
    final float[] after;

    final int[] sequence;
    int length;
    int bestPosition;
    float bestCost;

    private final float[] own;
    private final int[] completions;
    private final float margin;

    InsertionKernel(ScaledShop shop) {
        Technique.INSERTION_KERNEL.require(shop.exact);
        this.shop = shop;
        free = new int[shop.machines][shop.jobs + 1 + PADDING];
        before = new float[shop.jobs + 1 + PADDING];
        work = new int[shop.machines][shop.jobs + PADDING];
        releases = new int[shop.jobs + PADDING];
        after = new float[shop.jobs + 1 + PADDING];
        own = new float[shop.jobs];
        sequence = new int[shop.jobs];
        completions = new int[shop.jobs];
        margin = 1 + (shop.jobs + 2) * 2 * Math.ulp(1f);
        for (int machine = 0; machine < shop.machines; machine++) {
            free[machine][0] = shop.ready[machine];
        }
    }

    /** Empty unless Java was started with the vector module, on a processor with vectors. */
    static Optional<InsertionKernel> vector(ScaledShop shop) {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Class.forName(InsertionKernel.class.getPackageName() + ".VectorKernel")
                    .asSubclass(InsertionKernel.class)
                    .getDeclaredConstructor(ScaledShop.class)
                    .newInstance(shop));
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return Optional.empty();
        }
    }

    /** Of equal positions it takes the first. */
    @Override
    public final int bestPosition(int[] jobs, int count, int job, float limit) {
        load(jobs, count);
        bestPosition = -1;
        bestCost = limit;
        scan(job);
        return bestPosition;
    }

    @Override
    public final float bestCost() {
        return bestCost;
    }

    @Override
    public final double temperature(float cost) {
        // A part of one job's mean cost, found by trial. A long sequence gets too few iterations to settle from as
        // much.
        return Math.min(0.25, 12.0 / shop.jobs) * cost / shop.jobs;
    }

    @Override
    public final float cost(int[] jobs, int count) {
        load(jobs, count);
        return before[count];
    }

    /** Offers the totals of the positions in rising order; it may leave out those that reach the {@link #cutoff}. */
    abstract void scan(int job);

    /** Tells a kernel with tables of its own that the sequence has changed from this position on. */
    void loaded(int from) {}

    final void offer(int position, float total) {
        if (total < bestCost) {
            bestCost = total;
            bestPosition = position;
        }
    }

    /** A lower bound from this value up cannot beat the best, however the sums are rounded. */
    final float cutoff() {
        return bestCost * margin;
    }

    private void timeMachine(int machine, int from) {
        int[] times = shop.timesByMachine[machine];
        int[] frees = free[machine];
        int[] works = work[machine];
        int time = frees[from];
        for (int position = from; position < length; position++) {
            int needed = times[sequence[position]];
            works[position] = needed;
            if (needed != ScaledShop.SKIP) {
                time = Math.max(time, completions[position]) + needed;
                completions[position] = time;
            }
            frees[position + 1] = time;
        }
    }

    private void load(int[] jobs, int count) {
        int same = 0;
        while (same < Math.min(count, length) && sequence[same] == jobs[same]) {
            same++;
        }
        for (int position = same; position < count; position++) {
            sequence[position] = jobs[position];
            releases[position] = shop.releases[jobs[position]];
            completions[position] = releases[position];
        }
        length = count;
        for (int machine = 0; machine < shop.machines; machine++) {
            timeMachine(machine, same);
        }
        for (int position = same; position < count; position++) {
            own[position] = shop.cost(sequence[position], completions[position]);
            before[position + 1] = before[position] + own[position];
        }
        loaded(same);
        Arrays.fill(after, count, count + 1 + PADDING, 0);
        for (int position = count - 1; position >= 0; position--) {
            after[position] = after[position + 1] + own[position];
        }
    }
}
