package flowshop.internal.engine.permutation.timegrid;

import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Technique;
import java.util.stream.IntStream;

/** The problem on a grid of open time, with {@code step} ticks to a cell. */
public final class TimeGrid {
    public final FlowShop shop;
    public final OpenTimeClock clock;
    public final long step;
    public final int cells;
    /** Whether every operation of a schedule without setups starts on a grid line. */
    public final boolean exact;
    /** By machine, in cells. */
    public final double[] ready;

    /** The machines with multipliers, in route order; at least one. The others have unlimited capacity. */
    public final int[] priced;

    public final JobOnGrid[] jobs;

    private final long horizon;
    private final long granularity;

    /** About {@code mostCells} cells up to {@code horizon}, each a multiple of {@code granularity}. */
    public TimeGrid(FlowShop shop, int[] priced, OpenTimeClock clock, long horizon, long granularity, int mostCells) {
        this.shop = shop;
        this.priced = priced;
        this.clock = clock;
        this.horizon = horizon;
        this.granularity = granularity;
        step = granularity * (1 + (horizon - 1) / granularity / mostCells);
        cells = (int) (1 + (horizon - 1) / step);
        // The relaxation has no setups, so only calendars could move an operation off the finest grid.
        exact = step == granularity && Technique.EXACT_TIME_GRID.isValidFor(shop);
        ready = inCells(shop.start());
        jobs = IntStream.range(0, shop.jobs)
                .mapToObj(job -> new JobOnGrid(this, job))
                .toArray(JobOnGrid[]::new);
    }

    /** The same span in about so many cells. */
    public TimeGrid withCells(int mostCells) {
        return new TimeGrid(shop, priced, clock, horizon, granularity, mostCells);
    }

    public double inCells(int machine, long time) {
        return cellsOf(clock.of(machine, time));
    }

    /** When each machine is free in a state. */
    public double[] inCells(long[] state) {
        return IntStream.range(0, shop.machines)
                .mapToDouble(machine -> inCells(machine, state[machine]))
                .toArray();
    }

    /** Exact for whole cells, however large the ticks. */
    public double cellsOf(long openTime) {
        long whole = openTime / step;
        return (double) whole + (double) (openTime - whole * step) / step;
    }

    /** The whole cells in a wait, and never one too many through rounding. */
    public int wholeCells(double wait) {
        return (int) (exact ? wait : wait - 1e-9);
    }
}
