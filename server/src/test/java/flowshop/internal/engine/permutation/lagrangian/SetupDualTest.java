package flowshop.internal.engine.permutation.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.DispatchRules;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Granularity;
import flowshop.internal.engine.permutation.SearchNode;
import flowshop.internal.engine.permutation.relaxation.SetupBound;
import flowshop.internal.engine.permutation.relaxation.SetupRelaxation;
import flowshop.internal.engine.permutation.relaxation.SetupVariants;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.OpenTimeClock;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import flowshop.model.Goal;
import flowshop.model.Problem;
import flowshop.testing.BruteForce;
import flowshop.testing.Instances;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the bound with setups to enumeration. */
class SetupDualTest {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final StopCondition NEVER = new StopCondition(Duration.ofHours(1), () -> false);
    private static final WorkerPool ALONE = new WorkerPool(1);

    @Test
    void itIsNeverAboveTheOptimumAndOftenAboveTheBoundWithoutSetups() {
        int raised = 0;
        int close = 0;
        for (int seed : Instances.seeds(600)) {
            Problem problem = Instances.withGoal(Goal.PENALTY, Instances.any(seed, 6));
            FlowShop shop = new FlowShop(problem);
            if (!shop.hasSetups) {
                continue;
            }
            LagrangianDual plain = LagrangianTest.dual(shop, 60);
            double bound = solved(plain, shop).map(SetupDual::lowerBound).orElse(0.0);
            double optimum = BruteForce.optimum(problem);

            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            raised += bound > 1.02 * plain.lowerBound() ? 1 : 0;
            close += optimum > 0 && bound > 0.95 * optimum ? 1 : 0;
        }
        assertThat(raised).isGreaterThan(130);
        assertThat(close).isGreaterThan(40);
    }

    @Test
    void itsNodeBoundHoldsAtAnyNodeAndForAnyNextJob() {
        int raised = 0;
        for (int seed : Instances.seeds(1100)) {
            SearchNode node = new SearchNode(seed);
            if (!node.shop.hasSetups) {
                continue;
            }
            LagrangianDual plain = LagrangianTest.dual(node.shop, 60);
            LagrangianBound without = plain.nodeBound().orElseThrow();
            SetupBound setups =
                    solved(plain, node.shop).flatMap(SetupDual::nodeBound).orElse(null);
            if (setups == null) {
                continue;
            }
            double before = LagrangianTest.at(node, new MultiplierPool(without, 1 << 24))
                    .from(node.state, INFINITE);
            PooledBound bound = LagrangianTest.at(node, new MultiplierPool(without.with(setups), 1 << 24));
            double least = bound.from(node.state, INFINITE);

            assertThat(least).as("seed %d", seed).isBetween(before, node.best(node.state));
            if (least < INFINITE) {
                LagrangianTest.checkNextJobs(node, bound, seed);
            }
            raised += least > 1.02 * before ? 1 : 0;
        }
        assertThat(raised).isGreaterThan(100);
    }

    private static Optional<SetupDual> solved(LagrangianDual plain, FlowShop shop) {
        Candidate good = DispatchRules.best(shop);
        Optional<SetupDual> dual = SetupDual.of(plain, good, 6_000_000, 1 << 24);
        while (dual.isPresent() && !dual.get().isFinished()) {
            dual.get().step(good.cost());
        }
        return dual;
    }

    /** Tuning on a coarse grid seeks out whatever it rounds too high, and the bound is then taken on that same grid. */
    @Test
    void itHoldsOnAnyGridAndReferenceMachine() {
        for (int seed : Instances.seeds(2500)) {
            Problem problem = Instances.withGoal(Goal.PENALTY, Instances.any(seed, 5));
            FlowShop shop = new FlowShop(problem);
            if (!shop.hasSetups) {
                continue;
            }
            Random random = Instances.seeded(seed);
            Candidate good = DispatchRules.best(shop);
            TimeGrid grid = anyGrid(shop, Instances.Scale.of(seed).ticks, random);
            SetupVariants variants = new SetupVariants(shop, grid.priced[random.nextInt(grid.priced.length)]);
            SetupRelaxation relaxation = new SetupRelaxation(grid, variants, good.sequence(), ALONE, NEVER);
            Multipliers first = Multipliers.suggestedBy(grid, good.sequence(), grid.step);
            VolumeAlgorithm volume = new VolumeAlgorithm(relaxation, first, relaxation.firstRewards(first), 5);
            double optimum = BruteForce.optimum(problem);
            for (int round = 0; round < 40; round++) {
                volume.improve(2 * (Double.isFinite(optimum) ? optimum : good.cost()));
            }

            assertThat(relaxation.lowerBound(volume.best(), volume.bestRewards()) > optimum)
                    .as("seed %d", seed)
                    .isFalse();
        }
    }

    /** It may end before the schedule does, and may price some machines only. */
    private static TimeGrid anyGrid(FlowShop shop, long unit, Random random) {
        int cells = 3 + random.nextInt(random.nextBoolean() ? 15 : 150);
        if (random.nextBoolean()) {
            return LagrangianTest.dual(shop, 0).grid().withCells(cells);
        }
        int[] some = random.ints(2, 0, shop.machines).distinct().sorted().toArray();
        long horizon = (10 + random.nextInt(150)) * unit;
        return new TimeGrid(shop, some, OpenTimeClock.shared(shop, horizon), horizon, Granularity.ofTimes(shop), cells);
    }
}
