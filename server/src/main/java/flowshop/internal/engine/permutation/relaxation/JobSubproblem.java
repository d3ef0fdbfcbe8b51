package flowshop.internal.engine.permutation.relaxation;

import flowshop.internal.engine.permutation.timegrid.JobOnGrid;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Arrays;

/**
 * One job's part of the Lagrangian relaxation: it has the shop to itself, and pays the multipliers for the machine time
 * that it takes. It is solved by dynamic programming over its operations and their {@linkplain JobOnGrid delays}. One
 * instance serves one thread, and any job.
 */
public final class JobSubproblem {
    private final TimeGrid grid;
    /** By operation and delay: the least cost from that operation on, if it is delayed at least so long. */
    private final double[][] least;
    /** By delay: what the operation at hand pays. */
    private final double[] prices;

    private final double[] carried;

    public JobSubproblem(TimeGrid grid) {
        this.grid = grid;
        least = new double[grid.priced.length][grid.cells + 1];
        prices = new double[grid.cells + 1];
        carried = new double[grid.cells + 1];
    }

    /**
     * Returns the cost of the cheapest schedule, and writes its delays by operation.
     *
     * @param ready by machine, in cells
     * @param fractionalDelays whether delays may end within a cell, which a valid bound must allow on an inexact grid,
     *     and beside setups
     */
    double solve(JobOnGrid job, Multipliers multipliers, double[] ready, boolean fractionalDelays, int[] delays) {
        int operations = job.route.length;
        for (int operation = 0, delay = 0; operation < operations; operation++) {
            int wait = grid.wholeCells(ready[job.route[operation]] - job.starts[operation]);
            delays[operation] = Math.min(job.longestDelay, Math.max(delay, wait));
            delay = job.nextDelay(operation, delays[operation]);
        }
        for (int operation = operations - 1; operation >= 0; operation--) {
            price(job, multipliers, operation, delays[operation], fractionalDelays);
            addLater(job, operation, delays[operation]);
        }
        double cost = operations == 0 ? job.penalties[0] : least[0][delays[0]];
        for (int operation = 0, delay = 0; operation < operations; operation++) {
            double[] row = least[operation];
            delay = Math.max(delay, delays[operation]);
            while (delay < job.longestDelay && row[delay + 1] <= row[delay]) {
                delay++;
            }
            delays[operation] = delay;
            delay = job.nextDelay(operation, delay);
        }
        return cost;
    }

    /** By operation and delay: the least cost of the whole job if that operation is delayed at least so long. */
    public double[][] costIfDelayed(JobOnGrid job, Multipliers multipliers) {
        int count = job.longestDelay + 1;
        double[][] delayed = new double[job.route.length][];
        for (int operation = delayed.length - 1; operation >= 0; operation--) {
            price(job, multipliers, operation, 0, !grid.exact);
            delayed[operation] = Arrays.copyOf(prices, count);
            addLater(job, operation, 0);
        }
        // By delay: the least that the operations before pay, if they allow this one to be delayed no longer.
        double[] earlier = new double[count];
        for (int operation = 0; operation < delayed.length; operation++) {
            double[] row = delayed[operation];
            double[] later = later(job, operation, 0);
            double[] next = new double[count];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            double before = Double.POSITIVE_INFINITY;
            for (int delay = 0; delay < count; delay++) {
                before = earlier[delay] < before ? earlier[delay] : before;
                double soFar = before + row[delay];
                int passedOn = job.nextDelay(operation, delay);
                next[passedOn] = soFar < next[passedOn] ? soFar : next[passedOn];
                row[delay] = soFar + later[delay];
            }
            for (int delay = count - 2; delay >= 0; delay--) {
                row[delay] = row[delay + 1] < row[delay] ? row[delay + 1] : row[delay];
            }
            earlier = next;
        }
        return delayed;
    }

    /** For a job with one operation, by delay: its least cost if it is delayed no longer. */
    public double[] costIfDoneBy(JobOnGrid job, Multipliers multipliers) {
        price(job, multipliers, 0, 0, !grid.exact);
        int first = Math.min(job.longestDelay, grid.wholeCells(grid.ready[0] - job.starts[0]));
        double[] hurried = new double[job.longestDelay + 1];
        double best = Double.POSITIVE_INFINITY;
        for (int delay = 0; delay < hurried.length; delay++) {
            best = delay < first ? best : Math.min(best, job.penalties[delay] + prices[delay]);
            hurried[delay] = best;
        }
        return hurried;
    }

    /** Fills an operation's row of {@link #least} from its prices. */
    private void addLater(JobOnGrid job, int operation, int first) {
        double[] later = later(job, operation, first);
        double[] row = least[operation];
        double best = Double.POSITIVE_INFINITY;
        for (int delay = job.longestDelay; delay >= first; delay--) {
            double cost = prices[delay] + later[delay];
            best = cost < best ? cost : best;
            row[delay] = best;
        }
        Arrays.fill(row, 0, first, best);
    }

    /** By an operation's delay: the least cost of all that follows it. */
    private double[] later(JobOnGrid job, int operation, int first) {
        if (operation + 1 == job.route.length) {
            return job.penalties;
        }
        if (!job.changesDelay(operation)) {
            return least[operation + 1];
        }
        for (int delay = first; delay <= job.longestDelay; delay++) {
            carried[delay] = least[operation + 1][job.nextDelay(operation, delay)];
        }
        return carried;
    }

    /** Fills {@link #prices}. */
    private void price(JobOnGrid job, Multipliers multipliers, int operation, int first, boolean fractionalDelays) {
        Multipliers.PricedSpan span = new Multipliers.PricedSpan(
                job.route[operation], job.starts[operation], job.ends[operation], first, job.longestDelay);
        if (fractionalDelays) {
            multipliers.slideWithinCells(span, prices, carried);
        } else {
            multipliers.slide(span, prices);
        }
    }
}
