package flowshop.internal.engine.permutation.timegrid;

import flowshop.internal.engine.permutation.FlowShop;
import flowshop.model.Interval;
import flowshop.model.Problem;
import flowshop.model.WorkingHours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts only the time in which a machine is open. */
public final class OpenTimeClock {
    private static final int MAX_INTERVALS = 4096;

    private final FlowShop shop;
    private final @Nullable WorkingHours anyOpen;
    /** By machine: what the clock reads at {@link Problem#MAX_TIME}. */
    private final long[] lastReadings;

    private OpenTimeClock(FlowShop shop, @Nullable WorkingHours anyOpen) {
        this.shop = shop;
        this.anyOpen = anyOpen;
        lastReadings = new long[shop.machines];
        Arrays.setAll(lastReadings, machine -> of(machine, Problem.MAX_TIME));
    }

    /** Each machine has its own calendar. */
    public static OpenTimeClock byMachine(FlowShop shop) {
        return new OpenTimeClock(shop, null);
    }

    /**
     * Every machine is open whenever any is, which is a relaxation. Closed hours after {@code until}, or after the
     * first few thousand, are taken to be open.
     */
    public static OpenTimeClock shared(FlowShop shop, long until) {
        List<WorkingHours> all = shop.distinctHours();
        List<Interval> closed = new ArrayList<>();
        long time = 0;
        for (int interval = 0; interval < MAX_INTERVALS && time < until; interval++) {
            Interval first = all.get(0).nextOpen(time);
            for (WorkingHours hours : all) {
                Interval open = hours.nextOpen(time);
                first = open.from() < first.from() || (open.from() == first.from() && open.to() > first.to())
                        ? open
                        : first;
            }
            closed.add(new Interval(time, Math.min(until, first.from())));
            time = first.to();
        }
        return new OpenTimeClock(shop, WorkingHours.always().without(closed));
    }

    /** Whether it reads the same on all machines. */
    public boolean isShared() {
        return anyOpen != null || !shop.hasCalendars;
    }

    public long of(int machine, long time) {
        return anyOpen == null ? shop.openTime(machine, time) : anyOpen.openBetween(0, time);
    }

    /**
     * The earliest real times at which the clock reads {@code first}, {@code first + step}, and so on. They stop growing
     * at {@link Problem#MAX_TIME}, since those of a machine that is seldom open could overflow.
     */
    public long[] earliest(int machine, long first, long step, int count) {
        long[] times = new long[count];
        long time = 0;
        long reading = 0;
        for (int at = 0; at < count; at++) {
            long work = Math.min(at == 0 ? first : step, lastReadings[machine] - reading);
            reading += work;
            time = finish(machine, time, work);
            times[at] = time;
        }
        return times;
    }

    private long finish(int machine, long time, long work) {
        return anyOpen == null ? shop.finish(machine, time, work) : anyOpen.finish(time, work);
    }
}
