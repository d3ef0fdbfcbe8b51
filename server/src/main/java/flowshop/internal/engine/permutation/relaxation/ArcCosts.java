package flowshop.internal.engine.permutation.relaxation;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.timegrid.CapacityUsage;
import flowshop.internal.engine.permutation.timegrid.JobOnGrid;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each variant of a job costs in a {@link ShortestPath}, by the cell in which it ends on the reference machine. The
 * cell after the grid stands for all later ones.
 */
final class ArcCosts {
    /** By index, variant and cell. */
    final double[][][] costs;

    /** By index and variant: the whole cells that the job takes with its setup; at least 1. */
    final int[][] lengths;

    private final TimeGrid grid;
    private final SetupVariants variants;
    private final VariantSubproblem[] subproblems;

    /** A path gives a whole cell to a job that is shorter, and so runs up to this many cells behind the schedule. */
    private final int shortJobs;

    ArcCosts(TimeGrid grid, SetupVariants variants, int threads) {
        this.grid = grid;
        this.variants = variants;
        int count = variants.jobs.length;
        costs = new double[count][][];
        Arrays.setAll(costs, index -> new double[variants.setups[index].length][grid.cells + 1]);
        lengths = new int[count][];
        Arrays.setAll(lengths, this::lengthsOf);
        shortJobs = (int) IntStream.range(0, count)
                .filter(index -> time(index) < grid.step)
                .count();
        subproblems = Stream.generate(() -> new VariantSubproblem(grid))
                .limit(threads)
                .toArray(VariantSubproblem[]::new);
    }

    private long time(int index) {
        return grid.shop.times(variants.jobs[index])[variants.reference];
    }

    private int[] lengthsOf(int index) {
        return Arrays.stream(variants.setups[index])
                .mapToLong(setups -> (time(index) + setups[variants.reference]) / grid.step)
                .mapToInt(cells -> (int) Math.max(1, Math.min(grid.cells, cells)))
                .toArray();
    }

    /**
     * Fills {@link #costs}, unless the search is stopped.
     *
     * @param valid whether to allow for all that the grid rounds, as a bound must
     */
    void price(Multipliers multipliers, boolean valid, WorkerPool workers, StopCondition stop) {
        // A delay that ends within a cell may move the job's end into the next.
        int mostBehind = valid ? shortJobs + 1 : 0;
        workers.forEach(costs.length, (worker, index) -> {
            for (int variant = 0; variant < costs[index].length && !stop.isMet(); variant++) {
                double[] byDelay = subproblems[worker].solve(
                        job(index), variants.setups[index][variant], operation(index), multipliers, valid);
                Arrays.fill(costs[index][variant], Double.POSITIVE_INFINITY);
                for (int behind = 0; behind <= mostBehind; behind++) {
                    lower(costs[index][variant], firstEnd(index) + behind, byDelay, job(index).longestDelay);
                }
            }
        });
    }

    private void lower(double[] byCell, int firstCell, double[] byDelay, int longestDelay) {
        for (int delay = 0; delay <= longestDelay; delay++) {
            int cell = Math.min(grid.cells, firstCell + delay);
            byCell[cell] = byDelay[delay] < byCell[cell] ? byDelay[delay] : byCell[cell];
        }
    }

    /** The variant that is cheapest after the grid, where no order is kept. */
    int cheapestAfterGrid(int index) {
        double[][] own = costs[index];
        return IntStream.range(0, own.length)
                .reduce((one, other) -> own[other][grid.cells] < own[one][grid.cells] ? other : one)
                .orElseThrow();
    }

    /** Adds the machine time of the schedule that gave a cost under these multipliers. */
    void addUsage(ShortestPath.PathArc arc, Multipliers multipliers, CapacityUsage usage) {
        JobOnGrid job = job(arc.index());
        long[] setups = variants.setups[arc.index()][arc.variant()];
        double[] byDelay = subproblems[0].solve(job, setups, operation(arc.index()), multipliers, false);
        int delay = Math.max(0, Math.min(job.longestDelay, arc.end() - firstEnd(arc.index())));
        for (int longer = delay; arc.end() == grid.cells && longer <= job.longestDelay; longer++) {
            delay = byDelay[longer] < byDelay[delay] ? longer : delay;
        }
        int[] delays = subproblems[0].delays(job, operation(arc.index()), delay);
        for (int operation = 0; operation < delays.length; operation++) {
            int machine = job.route[operation];
            double start = job.starts[operation] + delays[operation] - grid.cellsOf(setups[machine]);
            usage.add(machine, Math.max(0, start), job.ends[operation] + delays[operation], 1);
        }
    }

    private JobOnGrid job(int index) {
        return grid.jobs[variants.jobs[index]];
    }

    /** The job's operation on the reference machine. */
    private int operation(int index) {
        return Arrays.binarySearch(job(index).route, variants.reference);
    }

    /** The cell in which that ends with no delay. */
    private int firstEnd(int index) {
        return (int) Math.min(grid.cells, job(index).ends[operation(index)]);
    }
}
