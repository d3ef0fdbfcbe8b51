package flowshop.internal.engine.permutation.bound;

import flowshop.internal.engine.CostFunction;
import flowshop.internal.engine.Indices;
import flowshop.internal.engine.Ticks;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Technique;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Machine-based bounds on completions, from sums of the shortest processing times as in Ignall and Schrage (1965). Let
 * h_i be the earliest start on machine i, and S_i(k) the sum of its k shortest remaining times. D_i(k) bounds when it
 * has finished k jobs, and C_ij(k) when it finishes job j after k others:
 *
 * <pre>
 * D_i(k)  = max(h_i + S_i(k), D_i(1) + S_i(k − 1), D_i−1(k) + S_i(1))
 * C_ij(k) = max(max(C_i−1,j(k), D_i(k)) + p_ij, D_i(k + 1)),  with C_0j(k) = r_j
 * </pre>
 *
 * Without precedence, D_i(1) and the completions in the first position are exact. A job's own time lag is added to its
 * C_i−1,j(k), and the least of the lags to D_i−1(k).
 */
final class BasicCompletionBounds implements CompletionBounds {
    private final FlowShop shop;
    /** By machine: the jobs from the shortest, and their times. */
    private final int[][] byTime;

    private final long[][] sortedTimes;
    /** By job: 1 if it remains, else 0. */
    private final int[] remains;
    /** By machine: the earliest that it can begin. */
    private final long[] heads;
    /** By machine: the sum of the k shortest times. */
    private final long[][] shortest;
    /** By machine: the earliest it has finished k jobs. */
    private final long[][] done;

    /** By machine: the least time lag after it. */
    private final long[] leastLags;

    private int[] remaining = {};

    BasicCompletionBounds(FlowShop shop, int capacity) {
        Technique.BASIC_COMPLETIONS.require(shop);
        this.shop = shop;
        byTime = new int[shop.machines][];
        sortedTimes = new long[shop.machines][];
        IntStream.range(0, shop.machines).forEach(this::sort);
        remains = new int[shop.jobs];
        heads = new long[shop.machines];
        leastLags = new long[shop.machines];
        shortest = new long[shop.machines][capacity + 2];
        done = new long[shop.machines][capacity + 1];
    }

    private void sort(int machine) {
        byTime[machine] = Indices.sorted(
                        IntStream.range(0, shop.jobs), Comparator.comparingLong(job -> shop.times(job)[machine]))
                .toArray();
        sortedTimes[machine] = Arrays.stream(byTime[machine])
                .mapToLong(job -> shop.times(job)[machine])
                .toArray();
    }

    @Override
    public void prepare(int[] remaining) {
        this.remaining = remaining;
        Arrays.fill(remains, 0);
        for (int job : remaining) {
            remains[job] = 1;
        }
        for (int machine = 0; machine < shop.machines; machine++) {
            long[] sums = shortest[machine];
            int[] jobs = byTime[machine];
            // Branch-free: the sum for a job that does not remain is overwritten by the next.
            for (int rank = 0, k = 0; rank < jobs.length; rank++) {
                sums[k + 1] = sums[k] + sortedTimes[machine][rank];
                k += remains[jobs[rank]];
            }
        }
        if (shop.hasLags) {
            Arrays.fill(leastLags, CostFunction.NEVER);
            for (int job : remaining) {
                long[] lags = shop.lags(job);
                Arrays.setAll(leastLags, machine -> Ticks.earlier(leastLags[machine], lags[machine]));
            }
        }
    }

    @Override
    public void fill(long[] state, long[][] earliest) {
        int count = remaining.length;
        timeFirstPosition(state, earliest);
        boundMachines();
        for (int r = 0; r < count; r++) {
            long[] times = shop.times(remaining[r]);
            long[] lags = shop.lags(remaining[r]);
            long[] row = earliest[r];
            Arrays.fill(row, 1, count, shop.arrival(remaining[r], state, 0));
            for (int machine = 0; machine < times.length; machine++) {
                long[] free = done[machine];
                long time = times[machine];
                for (int k = 1; k < count; k++) {
                    row[k] = Ticks.later(Ticks.later(row[k], free[k]) + time, free[k + 1]);
                }
                if (lags[machine] > 0) {
                    delay(row, lags[machine]);
                }
            }
        }
    }

    private void delay(long[] row, long lag) {
        for (int k = 1; k < remaining.length; k++) {
            row[k] += lag;
        }
    }

    /** Times each job in the first position. */
    private void timeFirstPosition(long[] state, long[][] earliest) {
        Arrays.fill(heads, CostFunction.NEVER);
        for (long[] free : done) {
            free[1] = CostFunction.NEVER;
        }
        for (int r = 0; r < remaining.length; r++) {
            long[] times = shop.times(remaining[r]);
            long[] lags = shop.lags(remaining[r]);
            long time = shop.arrival(remaining[r], state, 0);
            for (int machine = 0; machine < times.length; machine++) {
                time = Ticks.later(time, state[machine]);
                heads[machine] = Ticks.earlier(heads[machine], time);
                time += times[machine];
                done[machine][1] = Ticks.earlier(done[machine][1], time);
                time += lags[machine];
            }
            earliest[r][0] = time;
        }
    }

    private void boundMachines() {
        for (int machine = 0; machine < heads.length; machine++) {
            long[] sums = shortest[machine];
            long[] free = done[machine];
            long passage = machine == 0 ? 0 : leastLags[machine - 1] + sums[1];
            for (int k = 2; k <= remaining.length; k++) {
                long fed = machine == 0 ? 0 : done[machine - 1][k] + passage;
                free[k] = Ticks.later(fed, Ticks.later(heads[machine] + sums[k], free[1] + sums[k - 1]));
            }
        }
    }
}
