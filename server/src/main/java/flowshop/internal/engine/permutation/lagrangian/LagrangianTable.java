package flowshop.internal.engine.permutation.lagrangian;

import flowshop.internal.engine.permutation.relaxation.JobSubproblem;
import flowshop.internal.engine.permutation.timegrid.JobOnGrid;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Arrays;

/** The V_ij(a) and λ_i[a, ∞] of {@link LagrangianBound} for one set of multipliers. Safe on any thread. */
final class LagrangianTable {
    private static final int MOST_ROWS = 512;

    /** The multipliers on the grid for tuning, which may go on from them. */
    final Multipliers coarse;

    private final int jobs;
    /** By row and job: V, rounded down to a float. The bits of floats that are not negative compare like the floats. */
    private final int[] jobCosts;
    /** By machine and cell: the price of all time from there on. */
    private final double[] timeLeft;

    private final double rounding;

    LagrangianTable(TimeGrid grid, Multipliers multipliers, Multipliers coarse) {
        this.coarse = coarse;
        jobs = grid.jobs.length;
        int machines = grid.shop.machines;
        jobCosts = new int[machines * rows(grid) * jobs];
        JobSubproblem subproblem = new JobSubproblem(grid);
        for (int job = 0; job < jobs; job++) {
            tabulate(grid, job, subproblem.costIfDelayed(grid.jobs[job], multipliers));
        }
        int length = grid.cells + 2;
        timeLeft = new double[machines * length];
        Arrays.setAll(timeLeft, at -> multipliers.between(at / length, at % length, grid.cells));
        rounding = multipliers.rounding(0);
    }

    /** A row holds 2^shift cells of a machine, and V at the first of them. V never falls, so that is valid for all. */
    static int shift(TimeGrid grid) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(grid.cells / MOST_ROWS);
    }

    /** For each machine. */
    static int rows(TimeGrid grid) {
        return 1 + (grid.cells >> shift(grid));
    }

    static long bytes(TimeGrid grid) {
        return grid.shop.machines * (4L * rows(grid) * grid.jobs.length + 16L * grid.cells);
    }

    private void tabulate(TimeGrid grid, int job, double[][] costIfDelayed) {
        JobOnGrid times = grid.jobs[job];
        int rows = rows(grid);
        int shift = shift(grid);
        for (int operation = 0; operation < times.route.length; operation++) {
            for (int row = 0; row < rows; row++) {
                int wait = grid.wholeCells((row << shift) - times.starts[operation]);
                double cost = costIfDelayed[operation][Math.max(0, Math.min(times.longestDelay, wait))];
                float rounded = (float) cost;
                jobCosts[(times.route[operation] * rows + row) * jobs + job] =
                        cost > 0 ? Float.floatToRawIntBits(rounded) - (rounded > cost ? 1 : 0) : 0;
            }
        }
    }

    /** max_i V_ij(a_i), given where the row of each a_i begins. */
    double jobCost(int[] rowStarts, int job) {
        int most = 0;
        for (int start : rowStarts) {
            most = Math.max(most, jobCosts[start + job]);
        }
        return Float.intBitsToFloat(most);
    }

    /** Σ_i λ_i[a_i, ∞] and a margin for rounding, given each a_i as a place in the table and a part of a cell. */
    double timeLeft(int[] places, double[] parts) {
        double price = rounding;
        for (int machine = 0; machine < places.length; machine++) {
            double fromCell = timeLeft[places[machine]];
            price += fromCell + parts[machine] * (timeLeft[places[machine] + 1] - fromCell);
        }
        return price;
    }
}
