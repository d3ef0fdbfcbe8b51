package flowshop.internal.engine.permutation.exact;

import flowshop.internal.engine.CostFunction;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.JobPrecedence;
import flowshop.internal.engine.permutation.Technique;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Compares two orders A and B of the same jobs, which free machine i at a_i and b_i. If both leave the same families on
 * the machines, A dominates B when
 *
 * <pre>cost(A) + W × max(0, max_i (a_i − b_i)) ≤ cost(B)</pre>
 *
 * W is the sum of the remaining jobs' greatest slopes: freeing the machines δ later delays no job by more than δ. Where
 * that does not hold, or a slope has no limit, W is infinite, which leaves plain Pareto dominance.
 * The derivation is our own.
 *
 * <p>The latest completion, and those that remaining jobs wait for, count like the a_i. An order with an inverted pair
 * dominates none, since its times are only lower bounds.
 */
final class Dominance {
    private final FlowShop shop;
    private final double delayCost;
    /** By slot of a job that others wait for: those of them that remain. Empty if completions are not tightened. */
    private final int[][] waiting;

    Dominance(FlowShop shop, int[] remaining) {
        this.shop = shop;
        double rate = Technique.DELAY_DOMINANCE.isValidFor(shop) ? 0 : Double.POSITIVE_INFINITY;
        for (int job : remaining) {
            rate += shop.costFunction(job).maxSlope();
        }
        delayCost = rate;
        waiting = shop.hasPrecedence && Technique.AWAITED_TIGHTENING.isValidFor(shop)
                ? waiting(shop, remaining)
                : new int[0][];
    }

    private static int[][] waiting(FlowShop shop, int[] remaining) {
        BitSet remains = new BitSet();
        Arrays.stream(remaining).forEach(remains::set);
        return Arrays.stream(shop.precedence.awaited())
                .mapToObj(job -> Arrays.stream(shop.precedence.successors(job))
                        .filter(remains::get)
                        .toArray())
                .toArray(int[][]::new);
    }

    /**
     * Raises a completion to the earliest that a job waiting for it could start anyway, and forgets it if none waits. No
     * schedule changes, but more states compare.
     */
    void tighten(long[] states, int at) {
        for (int slot = 0; slot < waiting.length; slot++) {
            int index = at + shop.shortWidth + slot;
            if (states[index] != JobPrecedence.UNPLACED) {
                long anyway = CostFunction.NEVER;
                for (int job : waiting[slot]) {
                    anyway = Math.min(anyway, shop.precedence.startAnyway(job, states, at));
                }
                states[index] = waiting[slot].length == 0 ? 0 : Math.max(states[index], anyway);
            }
        }
    }

    /** Whether the state at {@code one}, which is cheaper by {@code saving} ≥ 0, dominates the one at {@code other}. */
    boolean dominates(long[] states, int one, int other, double saving) {
        long affordable = delayCost == 0 ? Long.MAX_VALUE : (long) (saving / delayCost);
        for (int machine = shop.machines - 1; machine >= 0; machine--) {
            if (states[one + machine] - states[other + machine] > affordable) {
                return false;
            }
        }
        int end = shop.familiesEnd;
        for (int index = end; index < shop.width; index++) {
            if (states[one + index] - states[other + index] > affordable) {
                return false;
            }
        }
        return Arrays.equals(states, one + shop.machines, one + end, states, other + shop.machines, other + end)
                && !shop.precedence.hasInversion(states, one + shop.shortWidth);
    }
}
