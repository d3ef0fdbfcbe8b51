package flowshop.internal.engine.permutation.relaxation;

import flowshop.internal.engine.permutation.timegrid.JobOnGrid;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Arrays;

/**
 * The {@link JobSubproblem} of a job that also pays for given setups, solved for every delay of one of its operations.
 * A setup is priced right before its operation, where the machine is free in any schedule. One instance serves one
 * thread, and any job.
 */
final class VariantSubproblem {
    private final TimeGrid grid;

    /**
     * By operation and delay. Before the chosen operation: the least that this one and the earlier ones pay, if it is
     * delayed no longer. Behind it: the least that this one and all that follows cost, if it is delayed at least so long.
     */
    private final double[][] least;

    private final double[] prices;
    private final double[] scratch;

    VariantSubproblem(TimeGrid grid) {
        this.grid = grid;
        least = new double[grid.priced.length][grid.cells + 1];
        prices = new double[grid.cells + 1];
        scratch = new double[grid.cells + 1];
    }

    /**
     * Returns the job's least cost by the delay of the chosen operation. The array is overwritten by the next call.
     *
     * @param setups by machine, in ticks
     * @param fractionalDelays as for {@link JobSubproblem#solve}
     */
    double[] solve(JobOnGrid job, long[] setups, int chosen, Multipliers multipliers, boolean fractionalDelays) {
        int last = job.longestDelay;
        for (int operation = job.route.length - 1; operation > chosen; operation--) {
            price(job, setups, operation, multipliers, fractionalDelays);
            addLater(job, operation);
            double[] row = least[operation];
            double best = Double.POSITIVE_INFINITY;
            for (int delay = last; delay >= 0; delay--) {
                best = prices[delay] < best ? prices[delay] : best;
                row[delay] = best;
            }
        }
        for (int operation = 0; operation < chosen; operation++) {
            price(job, setups, operation, multipliers, fractionalDelays);
            addEarlier(job, operation);
            double[] row = least[operation];
            double best = Double.POSITIVE_INFINITY;
            for (int delay = 0; delay <= last; delay++) {
                best = prices[delay] < best ? prices[delay] : best;
                row[delay] = best;
            }
        }
        price(job, setups, chosen, multipliers, fractionalDelays);
        addEarlier(job, chosen);
        addLater(job, chosen);
        return prices;
    }

    /** After {@link #solve}: the delays of all operations in the cheapest schedule with this delay of the chosen one. */
    int[] delays(JobOnGrid job, int chosen, int chosenDelay) {
        int[] delays = new int[job.route.length];
        delays[chosen] = chosenDelay;
        for (int operation = chosen + 1; operation < delays.length; operation++) {
            int delay = job.nextDelay(operation - 1, delays[operation - 1]);
            while (delay < job.longestDelay && least[operation][delay + 1] <= least[operation][delay]) {
                delay++;
            }
            delays[operation] = delay;
        }
        for (int operation = chosen - 1; operation >= 0; operation--) {
            int delay = job.longestDelay;
            while (delay > 0
                    && (job.nextDelay(operation, delay) > delays[operation + 1]
                            || least[operation][delay - 1] <= least[operation][delay])) {
                delay--;
            }
            delays[operation] = delay;
        }
        return delays;
    }

    private void addLater(JobOnGrid job, int operation) {
        boolean isLast = operation + 1 == job.route.length;
        double[] later = isLast ? job.penalties : least[operation + 1];
        if (isLast || !job.changesDelay(operation)) {
            add(later, job.longestDelay);
            return;
        }
        for (int delay = 0; delay <= job.longestDelay; delay++) {
            prices[delay] += later[job.nextDelay(operation, delay)];
        }
    }

    private void addEarlier(JobOnGrid job, int operation) {
        if (operation == 0) {
            return;
        }
        double[] earlier = least[operation - 1];
        if (!job.changesDelay(operation - 1)) {
            add(earlier, job.longestDelay);
            return;
        }
        for (int delay = 0, allowed = -1; delay <= job.longestDelay; delay++) {
            while (allowed < job.longestDelay && job.nextDelay(operation - 1, allowed + 1) <= delay) {
                allowed++;
            }
            prices[delay] += allowed < 0 ? Double.POSITIVE_INFINITY : earlier[allowed];
        }
    }

    private void add(double[] costs, int last) {
        for (int delay = 0; delay <= last; delay++) {
            prices[delay] += costs[delay];
        }
    }

    /** Fills {@link #prices}. They are infinite where the setup would begin before the machine is ready. */
    private void price(JobOnGrid job, long[] setups, int operation, Multipliers multipliers, boolean fractionalDelays) {
        int machine = job.route[operation];
        double start = job.starts[operation] - Math.min(grid.cells, grid.cellsOf(setups[machine]));
        int first = Math.max(0, Math.min(job.longestDelay, (int) (grid.ready[machine] - start - 1e-9)));
        Multipliers.PricedSpan span =
                new Multipliers.PricedSpan(machine, start, job.ends[operation], first, job.longestDelay);
        if (fractionalDelays) {
            multipliers.slideWithinCells(span, prices, scratch);
        } else {
            multipliers.slide(span, prices);
        }
        Arrays.fill(prices, 0, first, Double.POSITIVE_INFINITY);
        // The longest delay stands for any longer one, whose setup is past the grid too.
        prices[job.longestDelay] = 0;
    }
}
