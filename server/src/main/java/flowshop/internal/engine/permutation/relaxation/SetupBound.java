package flowshop.internal.engine.permutation.relaxation;

import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Arrays;

/**
 * The bound of a solved {@link SetupRelaxation} at a node of the exact search. If machine i is free from a_i, and the
 * reference machine r is on family f, the remaining jobs cost at least
 *
 * <pre>Σ_j v_j + P(a_r, f) − Σ_i λ_i[a_i, ∞]</pre>
 *
 * where v_j is the job's own term in L, and P the cheapest path from there. Safe on any thread.
 */
public final class SetupBound {
    private final TimeGrid grid;
    private final int reference;
    private final Multipliers multipliers;

    /** By job: v. */
    private final double[] terms;

    /** By cell and family: P. */
    private final double[][] paths;

    private final double rounding;

    SetupBound(
            TimeGrid grid, int reference, Multipliers multipliers, double[] terms, double[][] paths, double rounding) {
        this.grid = grid;
        this.reference = reference;
        this.multipliers = multipliers;
        this.terms = terms;
        this.paths = paths;
        this.rounding = rounding;
    }

    /** The job's part of the sum that {@link #from} takes. */
    public double term(int job) {
        return terms[job];
    }

    /** The remaining jobs, whose terms have this sum, cost at least this. */
    public double from(long[] state, double sumOfTerms) {
        FlowShop shop = grid.shop;
        double[] byFamily = paths[(int) Math.min(grid.cells, grid.inCells(reference, state[reference]))];
        // A machine with no setups does not remember its family.
        double path = shop.hasSetupsOn(reference)
                ? byFamily[(int) state[shop.machines + reference]]
                : Arrays.stream(byFamily).min().orElseThrow();
        double timeLeft = 0;
        for (int machine : grid.priced) {
            timeLeft += multipliers.between(machine, grid.inCells(machine, state[machine]), grid.cells);
        }
        return sumOfTerms + path - timeLeft - rounding;
    }
}
