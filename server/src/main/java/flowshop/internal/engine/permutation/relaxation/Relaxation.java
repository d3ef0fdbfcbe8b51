package flowshop.internal.engine.permutation.relaxation;

import flowshop.internal.engine.permutation.timegrid.CapacityUsage;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;

/**
 * A problem in which the machines' capacity is priced instead of enforced. Some jobs may also be done any number of
 * times, for a reward each time. Its optimum L is concave in the multipliers and the rewards. One instance serves one
 * thread, which may share out the work.
 */
public interface Relaxation {
    TimeGrid grid();

    /** The effort of {@link #solve} and {@link #subgradient} together. */
    long effort();

    /** L, with every operation on a line of the grid. It guides the multipliers, and need not be a bound. */
    double solve(Multipliers multipliers, double[] rewards);

    /**
     * After {@link #solve}: adds the machine time that its solution takes beyond the capacity. Returns, for each reward,
     * by how many times it falls short of doing that job once.
     */
    double[] subgradient(CapacityUsage usage);
}
