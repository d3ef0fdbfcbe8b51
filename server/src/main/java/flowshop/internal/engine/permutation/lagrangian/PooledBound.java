package flowshop.internal.engine.permutation.lagrangian;

import flowshop.internal.engine.permutation.relaxation.SetupBound;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import org.jspecify.annotations.Nullable;

/** The greatest {@link LagrangianBound} over the multipliers of a pool. One instance serves one thread. */
public final class PooledBound {
    /** What the jobs pay is multiplied by this, which takes off far more than any rounding error. */
    private static final double SAFETY = 1 - 1e-9;
    /** States of the same jobs are alike. Once no table rules one out, only the best so many are tried on the rest. */
    private static final int KEPT = 4;

    private final MultiplierPool pool;
    private final TimeGrid grid;
    private final int rows;
    private final int shift;
    /** By machine: where a table's row of job costs begins, for the state of the last bound. */
    private final int[] rowStarts;
    /** By machine: the cell in which it becomes free, as an index into a table's prices of the time left. */
    private final int[] places;
    /** By machine: the part of that cell that has passed by then. */
    private final double[] parts;
    /** The tables in the order in which they are tried, and the last bound from each. */
    private final LagrangianTable[] order = new LagrangianTable[MultiplierPool.MOST_TABLES];

    private final double[] values = new double[MultiplierPool.MOST_TABLES];
    private int count;
    private int[] remaining = {};
    /** What the jobs pay under the strongest multipliers. */
    private double paid;

    private final @Nullable SetupBound withSetups;
    private double sumOfTerms;
    private long effort;

    public PooledBound(MultiplierPool pool) {
        this.pool = pool;
        grid = pool.grid;
        withSetups = pool.root().withSetups;
        rows = LagrangianTable.rows(grid);
        shift = LagrangianTable.shift(grid);
        rowStarts = new int[grid.shop.machines];
        places = new int[grid.shop.machines];
        parts = new double[grid.shop.machines];
    }

    /** Sets the remaining jobs, and forgets which multipliers did well before. */
    public void prepare(int[] remaining) {
        this.remaining = remaining;
        sumOfTerms = 0;
        for (int at = 0; withSetups != null && at < remaining.length; at++) {
            sumOfTerms += withSetups.term(remaining[at]);
        }
        count = pool.tables.size();
        for (int at = 0; at < count; at++) {
            order[at] = pool.tables.get(at);
        }
    }

    /** The remaining jobs cost at least this. Any value from {@code enough} up means only "at least enough". */
    public double from(long[] state, double enough) {
        double bySetups = withSetups(state, sumOfTerms);
        return bySetups >= enough ? bySetups : Math.max(bySetups, fromTables(state, enough));
    }

    private double withSetups(long[] state, double terms) {
        if (withSetups == null) {
            return Double.NEGATIVE_INFINITY;
        }
        effort += 15L * places.length;
        return withSetups.from(state, terms);
    }

    private double fromTables(long[] state, double enough) {
        locate(state);
        for (int machine = 0; machine < places.length; machine++) {
            int cell = places[machine] - machine * (grid.cells + 2);
            rowStarts[machine] = (machine * rows + (cell >> shift)) * grid.jobs.length;
        }
        for (int at = 0; at < count; at++) {
            LagrangianTable table = order[at];
            double sum = 0;
            for (int job : remaining) {
                sum += table.jobCost(rowStarts, job);
            }
            effort += (remaining.length + 6L) * (places.length + 2);
            double value = SAFETY * sum - table.timeLeft(places, parts);
            paid = rank(at, value) == 0 ? SAFETY * sum : paid;
            if (value >= enough) {
                return value;
            }
        }
        count = Math.min(count, KEPT);
        return Math.max(0, values[0]);
    }

    /**
     * After a bound below {@code enough}: the other jobs cost at least this once {@code job} has gone next and left this
     * state. It prices the machine time that is then left, and keeps the V_ij(a_i) of the earlier state, which is
     * valid because V never falls.
     */
    public double after(int job, long[] state) {
        locate(state);
        double byTable = Math.max(0, paid - order[0].jobCost(rowStarts, job) - order[0].timeLeft(places, parts));
        return withSetups == null ? byTable : Math.max(byTable, withSetups(state, sumOfTerms - withSetups.term(job)));
    }

    public long effort() {
        return effort;
    }

    /** After a bound: the table that gave it. */
    LagrangianTable strongest() {
        return order[0];
    }

    /** Moves a table ahead of those with lower bounds, and returns its new place. */
    private int rank(int at, double value) {
        LagrangianTable table = order[at];
        int place = at;
        for (; place > 0 && values[place - 1] < value; place--) {
            order[place] = order[place - 1];
            values[place] = values[place - 1];
        }
        order[place] = table;
        values[place] = value;
        return place;
    }

    private void locate(long[] state) {
        for (int machine = 0; machine < places.length; machine++) {
            long time = grid.clock.of(machine, state[machine]);
            long cell = Math.min(grid.cells, time / grid.step);
            places[machine] = machine * (grid.cells + 2) + (int) cell;
            // A setup may have ended between the lines of an exact grid. Rounding down is valid, since
            // without setups every later operation then starts on a line, as the tables assume.
            parts[machine] = grid.exact ? 0 : (double) (time - cell * grid.step) / (double) grid.step;
        }
        effort += 10L * places.length;
    }
}
