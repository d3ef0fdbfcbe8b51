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
import flowshop.model.Problem;
import flowshop.testing.BruteForce;
import flowshop.testing.Instances;
import flowshop.testing.Instances.Rule;
import flowshop.testing.Instances.Scale;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProverTest {
    /** The prover does this when the dual with setups is solved. */
    @Test
    void aSearchThatGetsANewBoundKeepsItsEffort() {
        FlowShop shop = new FlowShop(Instances.feasible(1, 12, 3, Rule.CHANGEOVERS));
        LagrangianBound bound = LagrangianTest.dual(shop, 30).nodeBound().orElseThrow();
        double cutoff = DispatchRules.best(shop).cost();
        try (WorkerPool workers = new WorkerPool(1)) {
            StopCondition never = new StopCondition(Duration.ofHours(1), () -> false);
            ExactSearch search = new ExactSearch(shop, cutoff, workers, never, 1 << 24);
            search.use(bound);
            for (int layer = 0; layer < 4; layer++) {
                search.step(cutoff, 100_000_000);
            }
            long effort = search.effort();
            search.use(bound);
            search.step(cutoff, 1);

            assertThat(search.effort()).isGreaterThan(effort);
        }
    }

    /** With so little planned, the search gives way to the dual and then to the rising cutoff. */
    @Test
    void fromPhaseToPhaseTheEffortNeverFallsAndTheBoundHolds() {
        StopCondition never = new StopCondition(Duration.ofHours(1), () -> false);
        for (int seed = 0; seed < 24; seed++) {
            Problem problem = Instances.feasible(Scale.of(seed), seed, 8, 3, Rule.CHANGEOVERS, Rule.SKIPS);
            FlowShop shop = new FlowShop(problem);
            double optimum = BruteForce.optimum(problem);
            Candidate best = DispatchRules.best(shop);
            try (WorkerPool workers = new WorkerPool(1)) {
                Prover prover = new Prover(shop, workers, never, 10_000L << (seed % 12), 1 << 24);
                while (prover.lowerBound() < Costs.justBelow(best.cost())) {
                    long effort = prover.effort();
                    best = prover.step(best, Costs.justBelow(best.cost()), 3000)
                            .map(best::orBetter)
                            .orElse(best);

                    assertThat(prover.effort()).as("seed %d", seed).isGreaterThanOrEqualTo(effort);
                    assertThat(Math.min(best.cost(), prover.lowerBound()))
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(BruteForce.atMost(optimum));
                }
            }
        }
    }
}
