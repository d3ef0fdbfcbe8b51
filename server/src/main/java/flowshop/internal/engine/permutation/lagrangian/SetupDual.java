package flowshop.internal.engine.permutation.lagrangian;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.relaxation.SetupBound;
import flowshop.internal.engine.permutation.relaxation.SetupRelaxation;
import flowshop.internal.engine.permutation.relaxation.SetupVariants;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound from the {@link SetupRelaxation}. It goes on from the multipliers of the {@link LagrangianDual}, on up to
 * three ever finer grids. After each, the bound is taken on the finest grid that it can afford, since rounding costs it much.
 */
public final class SetupDual {
    /** For each job and machine. */
    private static final int FIRST_CELLS_EACH = 3;

    private static final int MOST_CELLS_EACH = 100;
    private static final int GRIDS = 3;

    /** With fewer rounds, the first grid gains little on the bound without setups. */
    private static final int FEWEST_FIRST_ROUNDS = 60;

    private static final int FEWEST_ROUNDS = 20;
    private static final int MOST_ROUNDS = 400;

    /** Keeps one step short, for a prompt Stop. */
    private static final long LARGEST_ROUND = 150_000_000;

    /** A valid bound takes the effort of so many rounds on its grid. */
    private static final int VALID_ROUNDS = 3;

    private final SetupVariants variants;
    private final int[] good;
    private final long effortPerGrid;
    private final int mostCells;
    private final WorkerPool workers;
    private final StopCondition stop;
    private SetupRelaxation relaxation;
    private VolumeAlgorithm volume;
    private int grids = 1;
    private double bound;
    private @Nullable SetupBound nodeBound;
    private boolean finished;
    private long effort;

    private SetupDual(LagrangianDual from, Candidate good, long effortPerGrid, int mostCells) {
        this.good = good.sequence();
        this.effortPerGrid = effortPerGrid;
        this.mostCells = mostCells;
        workers = from.workers;
        stop = from.stop;
        bound = from.lowerBound();
        TimeGrid grid = from.grid().withCells(firstCells(from.grid().shop));
        Multipliers first = from.multipliers().movedTo(grid, from.grid());
        variants = new SetupVariants(grid.shop, SetupVariants.bestReference(grid, first));
        relaxation = relaxationOn(grid);
        volume = new VolumeAlgorithm(relaxation, first, relaxation.firstRewards(first), VolumeAlgorithm.ROOT_PATIENCE);
    }

    /** Empty if the shop has no setups, or if about this effort and so many bytes would not raise the bound. */
    public static Optional<SetupDual> of(LagrangianDual from, Candidate good, long totalEffort, long memory) {
        FlowShop shop = from.grid().shop;
        if (!shop.hasSetups || !Technique.SETUP_PATHS.isValidFor(shop)) {
            return Optional.empty();
        }
        long perCell = SetupRelaxation.effortPerCell(shop, from.grid().priced.length);
        long effortPerGrid = totalEffort / GRIDS;
        long byEffort = Math.min(LARGEST_ROUND, effortPerGrid / 4 / VALID_ROUNDS) / perCell;
        // The grid of a bound is in memory beside that of the rounds.
        long byMemory = memory / 2 / SetupRelaxation.bytesPerCell(shop);
        long mostCells = Math.min((long) MOST_CELLS_EACH * (shop.jobs + shop.machines), Math.min(byEffort, byMemory));
        boolean pays =
                mostCells >= 2L * firstCells(shop) && effortPerGrid / perCell / firstCells(shop) >= FEWEST_FIRST_ROUNDS;
        return pays ? Optional.of(new SetupDual(from, good, effortPerGrid, (int) mostCells)) : Optional.empty();
    }

    private static int firstCells(FlowShop shop) {
        return FIRST_CELLS_EACH * (shop.jobs + shop.machines);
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

    /** The bound for the exact search; empty unless it is above the one without setups. */
    public Optional<SetupBound> nodeBound() {
        return Optional.ofNullable(nodeBound);
    }

    /** Does one iteration. The step length aims at {@code target}, the cost of the incumbent. */
    public void step(double target) {
        long rounds = Math.min(MOST_ROUNDS, effortPerGrid / relaxation.effort());
        effort += relaxation.effort();
        if ((volume.improve(target) && volume.rounds() < rounds) || stop.isMet()) {
            return;
        }
        TimeGrid grid = relaxation.grid();
        SetupRelaxation finest = relaxationOn(grid.withCells(mostCells));
        Multipliers multipliers = volume.best().movedTo(finest.grid(), grid);
        double value = finest.lowerBound(multipliers, volume.bestRewards());
        effort += VALID_ROUNDS * finest.effort();
        finished = !(value > bound) || grids == GRIDS || 3L * grid.cells > mostCells || rounds < 3 * FEWEST_ROUNDS;
        if (value > bound) {
            bound = value;
            nodeBound = Double.isFinite(value) ? finest.nodeBound(multipliers) : null;
        }
        if (!finished) {
            grids++;
            relaxation = relaxationOn(grid.withCells(3 * grid.cells));
            Multipliers first = volume.best().movedTo(relaxation.grid(), grid);
            volume = new VolumeAlgorithm(relaxation, first, volume.bestRewards(), VolumeAlgorithm.ROOT_PATIENCE);
        }
    }

    private SetupRelaxation relaxationOn(TimeGrid grid) {
        return new SetupRelaxation(grid, variants, good, workers, stop);
    }
}
