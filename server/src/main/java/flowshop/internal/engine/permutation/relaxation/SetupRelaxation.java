package flowshop.internal.engine.permutation.relaxation;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.timegrid.CapacityUsage;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link CapacityRelaxation} with setups. The jobs of the reference machine form a {@link ShortestPath}, on which each
 * also pays for the time of its setups after the job before it. In place of being done once, job j earns u_j each time:
 *
 * <pre>L(λ, u) = min over paths Σ (c_j − u_j) + Σ_j u_j + L_others(λ)</pre>
 *
 * where c_j is from {@link ArcCosts}, and L_others is the capacity relaxation of the jobs that skip the reference
 * machine. Every sequence is a path up to the end of the grid. Behind that, each job may be done once more, in any order.
 *
 * <p>u_j is the job's reward plus the price of its machine time in a good sequence. So it follows the multipliers, and the
 * rewards need hardly change with them.
 */
public final class SetupRelaxation implements Relaxation {
    private final TimeGrid grid;
    private final SetupVariants variants;
    private final WorkerPool workers;
    private final StopCondition stop;
    private final CapacityRelaxation others;
    private final ArcCosts arcs;
    private final ShortestPath path;

    /** By job and machine, in cells: when its setup begins and its operation ends in the good sequence. */
    private final double[][] goodStarts;

    private final double[][] goodEnds;

    /** From the last solution: u, and the multipliers. */
    private final double[] earned;

    private @Nullable Multipliers solvedFor;

    public SetupRelaxation(TimeGrid grid, SetupVariants variants, int[] good, WorkerPool workers, StopCondition stop) {
        this.grid = grid;
        this.variants = variants;
        this.workers = workers;
        this.stop = stop;
        FlowShop shop = grid.shop;
        int[] skipping = IntStream.range(0, shop.jobs)
                .filter(job -> Arrays.binarySearch(variants.jobs, job) < 0)
                .toArray();
        others = new CapacityRelaxation(grid, skipping, shop.start(), workers, stop);
        arcs = new ArcCosts(grid, variants, workers.size());
        path = new ShortestPath(variants, arcs, grid);
        earned = new double[variants.jobs.length];
        goodStarts = new double[shop.jobs][shop.machines];
        goodEnds = new double[shop.jobs][shop.machines];
        long[] state = shop.start();
        for (int job : good) {
            long[] before = state.clone();
            shop.append(state, job, state);
            for (int machine : grid.jobs[job].route) {
                long taken = shop.setupTime(machine, before, job) + shop.times(job)[machine];
                goodEnds[job][machine] = grid.inCells(machine, state[machine]);
                goodStarts[job][machine] = Math.max(0, goodEnds[job][machine] - grid.cellsOf(taken));
            }
        }
    }

    /** At most the effort for each cell of a grid with so many priced machines. */
    public static long effortPerCell(FlowShop shop, int priced) {
        return (long) shop.jobs * (shop.familyCount() * (3L * priced + 10) + shop.jobs / 2);
    }

    /** At most the bytes for each cell. */
    public static long bytesPerCell(FlowShop shop) {
        return shop.jobs * (8L * shop.familyCount() + 48);
    }

    @Override
    public long effort() {
        return effortPerCell(grid.shop, grid.priced.length) * grid.cells;
    }

    @Override
    public TimeGrid grid() {
        return grid;
    }

    /** The rewards at which no job is worth doing, and L is at least that of the capacity relaxation. */
    public double[] firstRewards(Multipliers multipliers) {
        arcs.price(multipliers, false, workers, stop);
        return IntStream.range(0, earned.length)
                .mapToDouble(index -> Arrays.stream(arcs.costs[index])
                                .flatMapToDouble(Arrays::stream)
                                .min()
                                .orElseThrow()
                        - goodPrice(index, multipliers))
                .toArray();
    }

    @Override
    public double solve(Multipliers multipliers, double[] rewards) {
        solvedFor = multipliers;
        return others.solve(multipliers, rewards) + onReference(multipliers, rewards, false);
    }

    /** A valid bound; not a number if the search was stopped meanwhile. */
    public double lowerBound(Multipliers multipliers, double[] rewards) {
        return others.lowerBoundBesideSetups(multipliers) + onReference(multipliers, rewards, true);
    }

    /** After {@link #lowerBound} has given a finite value with these multipliers, which it takes over. */
    public SetupBound nodeBound(Multipliers multipliers) {
        double[] terms = new double[grid.shop.jobs];
        others.copyCosts(terms);
        for (int index = 0; index < earned.length; index++) {
            terms[variants.jobs[index]] = Math.min(earned[index], costAfterGrid(index));
        }
        double[][] onward = path.costsOnward();
        double scale = DoubleStream.concat(Arrays.stream(earned), Arrays.stream(terms))
                        .map(Math::abs)
                        .sum()
                - Arrays.stream(onward).flatMapToDouble(Arrays::stream).min().orElseThrow();
        return new SetupBound(grid, variants.reference, multipliers, terms, onward, multipliers.rounding(scale));
    }

    private double onReference(Multipliers multipliers, double[] rewards, boolean valid) {
        arcs.price(multipliers, valid, workers, stop);
        Arrays.setAll(earned, index -> rewards[index] + goodPrice(index, multipliers));
        double scale = Arrays.stream(earned).map(Math::abs).sum();
        if (stop.isMet() || !Double.isFinite(scale)) {
            return Double.NaN;
        }
        double cheapest = path.solve(earned);
        double value = cheapest - multipliers.rounding(scale - cheapest);
        for (int index = 0; index < earned.length; index++) {
            value += Math.min(earned[index], costAfterGrid(index));
        }
        return value;
    }

    private double goodPrice(int index, Multipliers multipliers) {
        int job = variants.jobs[index];
        return IntStream.of(grid.jobs[job].route)
                .mapToDouble(machine -> multipliers.between(machine, goodStarts[job][machine], goodEnds[job][machine]))
                .sum();
    }

    private double costAfterGrid(int index) {
        return arcs.costs[index][arcs.cheapestAfterGrid(index)][grid.cells];
    }

    @Override
    public double[] subgradient(CapacityUsage usage) {
        Multipliers multipliers = Objects.requireNonNull(solvedFor);
        List<ShortestPath.PathArc> taken = new ArrayList<>(path.arcs());
        for (int index = 0; index < earned.length; index++) {
            if (costAfterGrid(index) < earned[index]) {
                taken.add(new ShortestPath.PathArc(index, arcs.cheapestAfterGrid(index), grid.cells));
            }
        }
        double[] missing = new double[earned.length];
        Arrays.fill(missing, 1);
        for (ShortestPath.PathArc arc : taken) {
            missing[arc.index()]--;
            arcs.addUsage(arc, multipliers, usage);
        }
        for (int index = 0; index < missing.length; index++) {
            int job = variants.jobs[index];
            for (int machine : grid.jobs[job].route) {
                usage.add(machine, goodStarts[job][machine], goodEnds[job][machine], missing[index]);
            }
        }
        others.subgradient(usage);
        return missing;
    }
}
