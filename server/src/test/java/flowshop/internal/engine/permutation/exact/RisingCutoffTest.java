package flowshop.internal.engine.permutation.exact;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.internal.engine.Costs;
import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.DispatchRules;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.lagrangian.LagrangianBound;
import flowshop.internal.engine.permutation.lagrangian.LagrangianTest;
import flowshop.model.Goal;
import flowshop.model.Problem;
import flowshop.testing.BruteForce;
import flowshop.testing.Instances;
import java.time.Duration;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class RisingCutoffTest {
    private static final StopCondition NEVER = new StopCondition(Duration.ofHours(1), () -> false);

    /** It starts from a poor sequence, so that a threshold passes the optimum before it reaches the cutoff. */
    @Test
    void noThresholdIsProvenAboveTheOptimumAndItEndsThere() {
        int between = 0;
        for (int seed : Instances.seeds(500)) {
            Problem problem = Instances.withGoal(Goal.PENALTY, Instances.any(seed, 6));
            FlowShop shop = new FlowShop(problem);
            Candidate best = DispatchRules.best(shop);
            if (!best.isFeasible() || best.cost() == 0 || shop.freeJobs().length < 2) {
                continue;
            }
            double optimum = BruteForce.optimum(problem);
            try (WorkerPool workers = new WorkerPool(1)) {
                LagrangianBound prices =
                        LagrangianTest.dual(shop, seed % 30).nodeBound().orElseThrow();
                DoubleFunction<ExactSearch> searchBelow = threshold -> {
                    ExactSearch search = new ExactSearch(shop, threshold, workers, NEVER, 1 << 22);
                    search.use(prices);
                    return search;
                };
                // With next to no effort for setting up, searches are often given up as too long.
                RisingCutoff rising = seed % 3 == 0
                        ? new RisingCutoff(0, searchBelow)
                        : new RisingCutoff(seed % 3 == 1 ? 0 : 0.95 * optimum, searchBelow, 1);
                for (double bound = 0; bound < Costs.justBelow(best.cost()); ) {
                    best = rising.step(Costs.justBelow(best.cost()), 3000)
                            .map(best::orBetter)
                            .orElse(best);
                    bound = Math.min(rising.lowerBound(), best.cost());

                    assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(BruteForce.atMost(optimum));
                    between += bound > optimum / 2 && bound < 0.99 * optimum ? 1 : 0;
                }
            }
        }
        assertThat(between).isGreaterThan(200);
    }
}
