package flowshop.internal.engine.permutation.timegrid;

import java.util.Arrays;

/** How many jobs are on each machine in each cell, kept as the differences between neighbouring cells. */
public final class CapacityUsage {
    private final double[][] steps;
    private final int cells;

    public CapacityUsage(int machines, int cells) {
        this.cells = cells;
        steps = new double[machines][cells + 2];
    }

    /** Times are in cells, with fractions. */
    public void add(int machine, double from, double to, double jobs) {
        step(steps[machine], Math.min(cells, from), jobs);
        step(steps[machine], Math.min(cells, to), -jobs);
    }

    /** Writes a machine's load by cell, and clears it. */
    public void take(int machine, double[] byCell) {
        double load = 0;
        for (int cell = 0; cell < cells; cell++) {
            load += steps[machine][cell];
            byCell[cell] = load;
        }
        Arrays.fill(steps[machine], 0);
    }

    private static void step(double[] steps, double time, double jobs) {
        int cell = (int) time;
        steps[cell] += jobs * (1 - (time - cell));
        steps[cell + 1] += jobs * (time - cell);
    }
}
