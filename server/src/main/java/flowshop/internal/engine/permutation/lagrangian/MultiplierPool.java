package flowshop.internal.engine.permutation.lagrangian;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.relaxation.CapacityRelaxation;
import flowshop.internal.engine.permutation.relaxation.Relaxation;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The sets of multipliers that the exact search uses: the root's, and the latest of those tuned at its nodes. Any
 * multipliers give a valid {@link LagrangianBound} at every node, and those tuned at one node are far better than the
 * root's for nodes like it. Threads may read it together, but not while it is being tuned.
 */
public final class MultiplierPool {
    static final int MOST_TABLES = 24;

    /** Tuning runs on a coarse grid, with this many cells for each job and machine. */
    private static final int CELLS_EACH = 6;

    private static final int ROUNDS = 100;
    /** The steps aim at this multiple of the bound that would rule the node out. */
    private static final double AIM = 1.1;

    /**
     * A partial sequence.
     *
     * @param enough the bound on its remaining jobs that would rule it out
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record TuningNode(long[] state, int[] remaining, double enough) {}

    final TimeGrid grid;
    /** The newest first, and the root's last. */
    final List<LagrangianTable> tables = new ArrayList<>();

    private final LagrangianBound root;
    private final TimeGrid coarse;
    private final int capacity;
    private long effort;

    /** The tables that it keeps take at most about {@code memory} bytes, but there is always room for two. */
    public MultiplierPool(LagrangianBound root, long memory) {
        this.root = root;
        grid = root.grid;
        coarse = grid.withCells(Math.min(grid.cells, CELLS_EACH * (grid.shop.jobs + grid.shop.machines)));
        capacity = (int) Math.max(2, Math.min(MOST_TABLES, memory / LagrangianTable.bytes(grid)));
        tables.add(new LagrangianTable(grid, root.multipliers, root.multipliers.movedTo(coarse, grid)));
    }

    public LagrangianBound root() {
        return root;
    }

    /** The most that its tables take, which is while new ones are made beside the old. */
    public long bytes() {
        return (capacity + mostNodes()) * LagrangianTable.bytes(grid);
    }

    /** All the effort of tuning so far. */
    public long effort() {
        return effort;
    }

    /** About the effort of tuning at one node. */
    public long effortOfTuning(int remaining) {
        long table = (long) grid.jobs.length * grid.priced.length * grid.cells * (grid.exact ? 10 : 16);
        return table + ROUNDS * CapacityRelaxation.effort(coarse, remaining);
    }

    /** The most nodes that it is worth tuning at in one go. */
    public int mostNodes() {
        return Technique.TUNED_MULTIPLIERS.isValidFor(grid.shop) ? capacity / 2 : 0;
    }

    /** Adds multipliers for each node, in place of the oldest. */
    public void tune(List<TuningNode> nodes, WorkerPool workers, StopCondition stop) {
        LagrangianTable[] made = new LagrangianTable[nodes.size()];
        workers.forEach(made.length, (worker, at) -> tuned(nodes.get(at), stop).ifPresent(table -> made[at] = table));
        for (int at = 0; at < made.length; at++) {
            effort += effortOfTuning(nodes.get(at).remaining.length);
            if (made[at] != null) {
                if (tables.size() == capacity) {
                    tables.remove(capacity - 2);
                }
                tables.add(0, made[at]);
            }
        }
    }

    /** Goes on from the multipliers that suit the node best so far. Empty if they overflow, or the search is stopped. */
    private Optional<LagrangianTable> tuned(TuningNode node, StopCondition stop) {
        PooledBound bound = new PooledBound(this);
        bound.prepare(node.remaining);
        bound.from(node.state, Double.POSITIVE_INFINITY);
        Multipliers best;
        try (WorkerPool alone = new WorkerPool(1)) {
            Multipliers first = bound.strongest().coarse.copy();
            Relaxation relaxation = new CapacityRelaxation(coarse, node.remaining, node.state, alone, stop);
            VolumeAlgorithm volume = new VolumeAlgorithm(relaxation, first, VolumeAlgorithm.NODE_PATIENCE);
            boolean canGoOn = true;
            while (canGoOn && volume.rounds() < ROUNDS) {
                canGoOn = volume.improve(AIM * node.enough) && !stop.isMet();
            }
            best = volume.best();
        }
        return best.areFinite() && !stop.isMet()
                ? Optional.of(new LagrangianTable(grid, best.movedTo(grid, coarse), best))
                : Optional.empty();
    }
}
