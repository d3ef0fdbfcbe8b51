package flowshop.internal.engine.permutation.twoended;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.DispatchRules;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.model.Goal;
import flowshop.testing.BruteForce;
import flowshop.testing.Instances;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the table to every prefix of every sequence. */
class IdealPrefixesTest {
    static IdealPrefixes table(FlowShop shop, double cutoff) {
        StopCondition never = new StopCondition(Duration.ofHours(1), () -> false);
        IdealPrefixes table = new IdealPrefixes(shop, DispatchRules.best(shop));
        try (WorkerPool workers = new WorkerPool(1)) {
            while (!table.isComplete()) {
                table.step(cutoff, workers, never);
            }
        }
        return table;
    }

    static boolean keepsPins(FlowShop shop, int[] sequence) {
        return IntStream.range(0, shop.jobs).allMatch(at -> shop.mayTake(sequence[at], at));
    }

    @Test
    void noPrefixOfASequenceBelowTheCutoffIsCheaperOrEarlier() {
        int reached = 0;
        for (int seed : Instances.seeds(1200)) {
            FlowShop shop = new FlowShop(Instances.withGoal(Goal.PENALTY, Instances.any(seed, seed % 40 == 0 ? 7 : 5)));
            double cutoff = seed % 2 == 0
                    ? Double.POSITIVE_INFINITY
                    : 1.2 * DispatchRules.best(shop).cost();
            IdealPrefixes table = table(shop, cutoff);
            for (int[] sequence :
                    BruteForce.orders(IntStream.range(0, shop.jobs).toArray())) {
                Candidate whole = Candidate.of(shop, sequence);
                if (keepsPins(shop, sequence) && whole.isFeasible() && BruteForce.atMost(whole.cost()) < cutoff) {
                    reached += checkPrefixes(shop, table, sequence, seed);
                }
            }
        }
        assertThat(reached).isGreaterThan(1000);
    }

    @Test
    void aStopAtAnyMomentLeavesItIncompleteOrWhole() {
        FlowShop shop = new FlowShop(Instances.feasible(1, 12, 3));
        IdealPrefixes whole = table(shop, Double.POSITIVE_INFINITY);
        int stopped = 0;
        for (int asks = 0; asks < 50; asks++) {
            AtomicInteger left = new AtomicInteger(asks);
            StopCondition stop = new StopCondition(Duration.ofHours(1), () -> left.getAndDecrement() <= 0);
            IdealPrefixes table = new IdealPrefixes(shop, DispatchRules.best(shop));
            try (WorkerPool workers = new WorkerPool(2)) {
                for (int step = 0; step < 64 && !table.isComplete(); step++) {
                    table.step(Double.POSITIVE_INFINITY, workers, stop);
                }
            }
            stopped += table.isComplete() ? 0 : 1;
            assertThat(!table.isComplete()
                            || IntStream.range(0, 1 << 12).allMatch(set -> table.cost(set) == whole.cost(set)))
                    .as("stopped at %d", asks)
                    .isTrue();
        }
        assertThat(stopped).isBetween(1, 49);
    }

    /** Returns how many prefixes of three jobs or more have the table's time on the last machine. */
    private static int checkPrefixes(FlowShop shop, IdealPrefixes table, int[] sequence, int seed) {
        long[] state = shop.start();
        double cost = 0;
        int set = 0;
        int reached = 0;
        for (int job : sequence) {
            cost += shop.cost(job, shop.append(state, job, state));
            set |= 1 << job;
            boolean holds = table.cost(set) <= BruteForce.atMost(cost);
            for (int machine = 0; machine < shop.machines; machine++) {
                holds &= table.free(set, machine) <= state[machine];
            }
            if (!holds) {
                throw new AssertionError("Seed " + seed + " fails on the set " + Integer.toBinaryString(set));
            }
            int last = shop.machines - 1;
            reached += Integer.bitCount(set) > 2 && last > 0 && table.free(set, last) == state[last] ? 1 : 0;
        }
        return reached;
    }
}
