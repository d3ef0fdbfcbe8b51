package flowshop.internal.engine.permutation.lagrangian;

import flowshop.internal.engine.Indices;
import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Granularity;
import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.relaxation.CapacityRelaxation;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.OpenTimeClock;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** A lower bound from the {@link CapacityRelaxation}, maximized by the {@link VolumeAlgorithm} on ever finer grids. */
public final class LagrangianDual {
    private static final int FIRST_CELLS = 32;
    private static final int MOST_OPERATIONS = 2000;
    private static final int MOST_CELLS = 6000;
    /** Operations × cells, which is the effort of one round. */
    private static final long LARGEST_GRID = 12_000_000;
    /** Jobs × cells, which is the memory. */
    private static final long LARGEST_TABLE = 2_000_000;

    private static final int FEWEST_ROUNDS = 25;
    private static final int MOST_ROUNDS = 500;

    final WorkerPool workers;
    final StopCondition stop;
    private final FlowShop shop;
    private final long granularity;
    private final int mostCells;
    private final long effortPerGrid;
    private CapacityRelaxation relaxation;
    private VolumeAlgorithm volume;
    private int wantedCells = FIRST_CELLS;
    private double bound;
    private boolean finished;
    private long effort;

    /** Starts from the multipliers that a good sequence suggests, and plans to take about {@code totalEffort}. */
    public LagrangianDual(FlowShop shop, Candidate good, long totalEffort, WorkerPool workers, StopCondition stop) {
        Technique.LAGRANGIAN_BOUND.require(shop);
        this.shop = shop;
        this.workers = workers;
        this.stop = stop;
        long[] state = shop.start();
        Arrays.stream(good.sequence()).forEach(job -> shop.append(state, job, state));
        long end = Arrays.stream(state, 0, shop.machines).max().orElseThrow();
        int[] priced = busiest(shop);
        boolean ownCalendars = priced.length == shop.machines && Technique.OWN_CALENDARS.isValidFor(shop);
        OpenTimeClock clock =
                ownCalendars || !shop.hasCalendars ? OpenTimeClock.byMachine(shop) : OpenTimeClock.shared(shop, end);
        long horizon = IntStream.of(priced)
                .mapToLong(machine -> clock.of(machine, end))
                .reduce(1, Math::max);
        granularity = Granularity.ofTimes(shop);
        effortPerGrid = totalEffort / 5;
        mostCells = (int) Math.max(
                FIRST_CELLS, Math.min(MOST_CELLS, Math.min(LARGEST_GRID / priced.length, LARGEST_TABLE) / shop.jobs));
        TimeGrid grid = new TimeGrid(shop, priced, clock, horizon, granularity, FIRST_CELLS);
        relaxation = relaxationOn(grid);
        Multipliers first = Multipliers.suggestedBy(grid, good.sequence(), 1 + end / shop.jobs);
        volume = new VolumeAlgorithm(relaxation, first, VolumeAlgorithm.ROOT_PATIENCE);
    }

    /** The machines that get multipliers. In a large shop, a fine grid on the busiest beats a coarse one on all. */
    private static int[] busiest(FlowShop shop) {
        double[] loads = shop.workloads();
        return Indices.sorted(IntStream.range(0, shop.machines), Comparator.comparingDouble(machine -> -loads[machine]))
                .limit(Math.max(1, MOST_OPERATIONS / shop.jobs))
                .sorted()
                .toArray();
    }

    public boolean isFinished() {
        return finished;
    }

    /** No sequence costs less. */
    public double lowerBound() {
        return bound;
    }

    public long effort() {
        return effort;
    }

    /** The bound for the exact search, from the multipliers so far; empty if its table is too large or overflows. */
    public Optional<LagrangianBound> nodeBound() {
        return LagrangianBound.of(grid(), multipliers());
    }

    TimeGrid grid() {
        return relaxation.grid();
    }

    /** The best so far, on {@link #grid}. */
    Multipliers multipliers() {
        return volume.best();
    }

    /** Does one iteration. The step length aims at {@code target}, the cost of the incumbent. */
    public void step(double target) {
        long rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, effortPerGrid / relaxation.effort()));
        effort += relaxation.effort();
        if ((volume.improve(target) && volume.rounds() < rounds) || stop.isMet()) {
            return;
        }
        TimeGrid grid = grid();
        double value = relaxation.lowerBound(multipliers());
        effort += (grid.exact ? 1 : 3) * relaxation.effort();
        bound = value > bound ? value : bound;
        finished = grid.step == granularity || wantedCells == mostCells;
        if (!finished) {
            wantedCells = Math.min(mostCells, 3 * wantedCells);
            TimeGrid finer = grid.withCells(wantedCells);
            relaxation = relaxationOn(finer);
            volume = new VolumeAlgorithm(relaxation, multipliers().movedTo(finer, grid), VolumeAlgorithm.ROOT_PATIENCE);
        }
    }

    private CapacityRelaxation relaxationOn(TimeGrid grid) {
        return new CapacityRelaxation(grid, IntStream.range(0, shop.jobs).toArray(), shop.start(), workers, stop);
    }
}
