package flowshop.internal.engine.permutation.timegrid;

import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Technique;
import flowshop.model.Job;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A job's times on a grid. An operation's <em>delay</em> is how many cells later it starts than if the job had the shop
 * to itself. The longest delay stands for any longer one.
 */
public final class JobOnGrid {
    private static final short[] SAME_DELAY = {};

    /** The machines with multipliers that it visits. */
    public final int[] route;
    /** In cells: when each operation starts and ends with no delay. */
    public final double[] starts;

    public final double[] ends;
    public final int longestDelay;
    /** By the delay of the last operation; infinite past the deadline. */
    public final double[] penalties;

    /**
     * By operation and delay: the least delay of the next operation. Empty where that is the same. Shorts, since this is
     * the largest table of a fine grid.
     */
    private final short[][] passedOn;

    private final TimeGrid grid;
    private final FlowShop shop;
    private final int job;

    public JobOnGrid(TimeGrid grid, int job) {
        this.grid = grid;
        this.job = job;
        shop = grid.shop;
        long[] times = shop.times(job);
        route = IntStream.of(grid.priced)
                .filter(machine -> times[machine] != Job.SKIP)
                .toArray();
        starts = new double[route.length];
        ends = new double[route.length];
        passedOn = new short[route.length][];
        Arrays.fill(passedOn, SAME_DELAY);
        long[] completions = grid.clock.isShared() ? timeOnOneClock() : timeOnOwnCalendars();
        longestDelay = completions.length - 1;
        penalties = new double[completions.length];
        Arrays.setAll(penalties, delay -> shop.costOrMiss(job, completions[delay]));
    }

    /** Whether a delay of this operation may delay the next by more or less, as their calendars differ. */
    public boolean changesDelay(int operation) {
        return passedOn[operation].length > 0;
    }

    /** The least delay of the next operation. It never falls as this one's delay grows. */
    public int nextDelay(int operation, int delay) {
        return changesDelay(operation) ? passedOn[operation][delay] : delay;
    }

    /** Sets the starts and ends, and returns the completions by delay. */
    private long[] timeOnOneClock() {
        long[] times = shop.times(job);
        long time = grid.clock.of(0, shop.release(job));
        int delays = delaysFrom(time);
        // A time lag may pass in closed hours, which the grid leaves out. With calendars only the last one counts.
        long lastLag = 0;
        for (int machine = 0, operation = 0; machine < times.length; machine++) {
            long end = time + Math.max(0, times[machine]);
            if (operation < route.length && route[operation] == machine) {
                starts[operation] = grid.cellsOf(time);
                ends[operation++] = grid.cellsOf(end);
            }
            time = end + (shop.hasCalendars ? 0 : shop.lags(job)[machine]);
            lastLag = shop.hasCalendars && times[machine] != Job.SKIP ? shop.lags(job)[machine] : lastLag;
        }
        long[] completions = grid.clock.earliest(0, time, grid.step, delays);
        for (int delay = 0; delay < delays; delay++) {
            completions[delay] += lastLag;
        }
        return completions;
    }

    /** The same with a clock for each machine. All machines must have multipliers. */
    private long[] timeOnOwnCalendars() {
        Technique.OWN_CALENDARS.require(shop);
        long[] times = shop.times(job);
        long[] openStarts = new long[route.length];
        long time = shop.release(job);
        for (int operation = 0; operation < route.length; operation++) {
            int machine = route[operation];
            openStarts[operation] = grid.clock.of(machine, time);
            starts[operation] = grid.cellsOf(openStarts[operation]);
            ends[operation] = grid.cellsOf(openStarts[operation] + times[machine]);
            time = shop.finish(machine, time, times[machine]) + shop.lags(job)[machine];
        }
        int delays = delaysFrom(Arrays.stream(openStarts).min().orElse(Long.MAX_VALUE));
        long[] leaves = {time};
        for (int operation = 0; operation < route.length; operation++) {
            int machine = route[operation];
            leaves = grid.clock.earliest(machine, openStarts[operation] + times[machine], grid.step, delays);
            for (int delay = 0; delay < delays; delay++) {
                leaves[delay] += shop.lags(job)[machine];
            }
            if (operation + 1 < route.length) {
                passedOn[operation] = delaysOn(route[operation + 1], openStarts[operation + 1], leaves);
            }
        }
        return leaves;
    }

    /** How many delays it takes to move a start at this open time past the grid. */
    private int delaysFrom(long openTime) {
        return 1 + grid.cells - (int) Math.min(grid.cells, openTime / grid.step);
    }

    /** By arrival at a machine: the whole cells by which it is later than {@code openStart}. */
    private short[] delaysOn(int machine, long openStart, long[] arrivals) {
        short[] delays = new short[arrivals.length];
        int longest = Math.min(Short.MAX_VALUE, delays.length - 1);
        boolean same = true;
        for (int delay = 0; delay < delays.length; delay++) {
            long cells = (grid.clock.of(machine, arrivals[delay]) - openStart) / grid.step;
            delays[delay] = (short) Math.max(0, Math.min(longest, cells));
            same &= delays[delay] == delay;
        }
        return same ? SAME_DELAY : delays;
    }
}
