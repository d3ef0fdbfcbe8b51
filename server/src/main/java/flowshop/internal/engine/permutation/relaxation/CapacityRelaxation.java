package flowshop.internal.engine.permutation.relaxation;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.timegrid.CapacityUsage;
import flowshop.internal.engine.permutation.timegrid.JobOnGrid;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The time-indexed Lagrangian relaxation (Fisher 1973). Machines may do many jobs at once, but a job pays the multiplier
 * λ_i(t) ≥ 0 for each moment t that it takes on machine i. The problem then splits by job:
 *
 * <pre>L(λ) = Σ_j min over schedules of j ( f_j(C_j) + Σ_i λ_i[start_ij, end_ij] ) − Σ_i λ_i[a_i, ∞]</pre>
 *
 * where λ_i[s, e] is the integral from s to e, and a_i is when machine i is ready. L(λ) is at most the optimum for any
 * λ. Setups and pins are relaxed too, and precedence to release dates. It has no rewards.
 */
public final class CapacityRelaxation implements Relaxation {
    private final TimeGrid grid;
    private final int[] jobs;
    private final double[] ready;
    private final WorkerPool workers;
    private final StopCondition stop;
    private final JobSubproblem[] subproblems;

    /** By place in {@link #jobs} and operation, from the last solution. */
    private final int[][] delays;

    /** By place in {@link #jobs}: what each paid in the last solution. */
    private final double[] costs;

    /** For these jobs, on machines that are free as in {@code state}. */
    public CapacityRelaxation(TimeGrid grid, int[] jobs, long[] state, WorkerPool workers, StopCondition stop) {
        this.grid = grid;
        this.jobs = jobs;
        this.workers = workers;
        this.stop = stop;
        ready = grid.inCells(state);
        subproblems = Stream.generate(() -> new JobSubproblem(grid))
                .limit(workers.size())
                .toArray(JobSubproblem[]::new);
        costs = new double[jobs.length];
        delays = new int[jobs.length][grid.priced.length];
    }

    /** The effort with so many jobs. */
    public static long effort(TimeGrid grid, int jobs) {
        return (2L * jobs * grid.priced.length + 12L * grid.shop.machines) * grid.cells;
    }

    @Override
    public long effort() {
        return effort(grid, jobs.length);
    }

    @Override
    public TimeGrid grid() {
        return grid;
    }

    @Override
    public double solve(Multipliers multipliers, double[] rewards) {
        return value(multipliers, false);
    }

    /** A valid bound; not a number if the search was stopped meanwhile. */
    public double lowerBound(Multipliers multipliers) {
        return value(multipliers, !grid.exact);
    }

    /** The same beside setups, which can move an operation off the lines of any grid. */
    double lowerBoundBesideSetups(Multipliers multipliers) {
        return value(multipliers, true);
    }

    /** Writes what each of its jobs paid in the last solution, by job. */
    void copyCosts(double[] byJob) {
        for (int at = 0; at < jobs.length; at++) {
            byJob[jobs[at]] = costs[at];
        }
    }

    private double value(Multipliers multipliers, boolean fractionalDelays) {
        int parts = (int) Math.min(jobs.length, 1 + effort() / 100_000);
        workers.forEach(parts, (worker, part) -> {
            if (stop.isMet()) {
                costs[part] = Double.NaN;
                return;
            }
            for (int at = part; at < jobs.length; at += parts) {
                costs[at] = subproblems[worker].solve(
                        grid.jobs[jobs[at]], multipliers, ready, fractionalDelays, delays[at]);
            }
        });
        double paid = Arrays.stream(costs).sum();
        return paid - multipliers.from(ready) - multipliers.rounding(paid);
    }

    @Override
    public double[] subgradient(CapacityUsage usage) {
        for (int at = 0; at < jobs.length; at++) {
            JobOnGrid job = grid.jobs[jobs[at]];
            for (int operation = 0; operation < job.route.length; operation++) {
                int delay = delays[at][operation];
                usage.add(job.route[operation], job.starts[operation] + delay, job.ends[operation] + delay, 1);
            }
        }
        for (int machine : grid.priced) {
            usage.add(machine, ready[machine], grid.cells, -1);
        }
        return new double[0];
    }
}
