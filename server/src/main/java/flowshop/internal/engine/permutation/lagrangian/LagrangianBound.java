package flowshop.internal.engine.permutation.lagrangian;

import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.relaxation.CapacityRelaxation;
import flowshop.internal.engine.permutation.relaxation.JobSubproblem;
import flowshop.internal.engine.permutation.relaxation.SetupBound;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bound of the {@link CapacityRelaxation} at a node of the exact search, with the multipliers fixed. If machine i is free
 * from a_i, the remaining jobs cost at least
 *
 * <pre>Σ_j max_i V_ij(a_i) − Σ_i λ_i[a_i, ∞]</pre>
 *
 * where V_ij(a), from a table, is the optimum of job j's subproblem if it starts on machine i at a or later. This holds
 * the multipliers of the root; {@link MultiplierPool} adds others, and {@link PooledBound} applies them. Safe on any
 * thread.
 */
public final class LagrangianBound {
    private static final long LARGEST_TABLE = 4_000_000;

    final TimeGrid grid;
    final Multipliers multipliers;
    final @Nullable SetupBound withSetups;

    /** By job and wait, for the backward search. */
    private final double[][] costIfDoneBy;

    private LagrangianBound(TimeGrid grid, Multipliers multipliers, @Nullable SetupBound withSetups) {
        this.withSetups = withSetups;
        this.grid = grid;
        this.multipliers = multipliers.copy();
        JobSubproblem subproblem = new JobSubproblem(grid);
        costIfDoneBy = Technique.BACKWARD_SEARCH.isValidFor(grid.shop)
                ? Arrays.stream(grid.jobs)
                        .map(job -> subproblem.costIfDoneBy(job, this.multipliers))
                        .toArray(double[][]::new)
                : new double[0][];
    }

    static Optional<LagrangianBound> of(TimeGrid grid, Multipliers multipliers) {
        long size = (long) grid.shop.jobs * grid.shop.machines * grid.cells;
        return size <= LARGEST_TABLE && multipliers.areFinite()
                ? Optional.of(new LagrangianBound(grid, multipliers, null))
                : Optional.empty();
    }

    /** The greater of this bound and that one. */
    public LagrangianBound with(SetupBound setups) {
        return new LagrangianBound(grid, multipliers, setups);
    }

    /** On one machine: the jobs in this bit mask, all done by {@code end}, cost at least this. */
    public double until(long end, long jobs) {
        double time = grid.inCells(0, end);
        double paid = 0;
        for (long rest = jobs; rest != 0; rest &= rest - 1) {
            int job = Long.numberOfTrailingZeros(rest);
            double[] byWait = costIfDoneBy[job];
            // Round up by a hair: a wait one cell too short would raise the bound above the truth.
            int wait = (int) (time - grid.jobs[job].ends[0] + 1e-6);
            paid += byWait[Math.max(0, Math.min(byWait.length - 1, wait))];
        }
        return paid - multipliers.between(0, grid.ready[0], time) - multipliers.rounding(paid);
    }
}
