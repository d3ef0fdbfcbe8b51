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
import flowshop.solver.Solver;
import flowshop.testing.BruteForce;
import flowshop.testing.Instances;
import flowshop.testing.Instances.Rule;
import flowshop.testing.Instances.Scale;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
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

    /** With so little planned, the search gives way to both duals and then to the rising cutoff. */
    @Test
    void fromPhaseToPhaseTheEffortNeverFallsAndTheBoundHolds() {
        StopCondition never = new StopCondition(Duration.ofHours(1), () -> false);
        Set<Prover.ProofPhase> reached = EnumSet.noneOf(Prover.ProofPhase.class);
        for (int seed = 0; seed < 12; seed++) {
            Problem problem = Instances.feasible(Scale.of(seed), seed, 12, 3, Rule.CHANGEOVERS, Rule.SKIPS);
            double optimum = Solver.solve(problem).schedule().orElseThrow().totalPenalty();
            FlowShop shop = new FlowShop(problem);
            Candidate best = DispatchRules.best(shop);
            try (WorkerPool workers = new WorkerPool(1)) {
                Prover prover = new Prover(shop, workers, never, seed % 2 == 0 ? 1000 : 120_000_000, 1 << 24);
                for (int step = 0; prover.lowerBound() < Costs.justBelow(best.cost()); step++) {
                    assertThat(step).as("seed %d does not end", seed).isLessThan(100_000);
                    reached.add(prover.phase());
                    long effort = prover.effort();
                    best = prover.step(best, Costs.justBelow(best.cost()), 300_000)
                            .map(best::orBetter)
                            .orElse(best);

                    assertThat(prover.effort()).as("seed %d", seed).isGreaterThanOrEqualTo(effort);
                    assertThat(Math.min(best.cost(), prover.lowerBound()))
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(BruteForce.atMost(optimum));
                }
            }
        }
        assertThat(reached).containsExactlyInAnyOrder(Prover.ProofPhase.values());
    }
}
