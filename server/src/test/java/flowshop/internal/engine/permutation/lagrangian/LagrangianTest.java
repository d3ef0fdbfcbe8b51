package flowshop.internal.engine.permutation.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.DispatchRules;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Granularity;
import flowshop.internal.engine.permutation.SearchNode;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.OpenTimeClock;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import flowshop.model.Goal;
import flowshop.model.Interval;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Problem;
import flowshop.model.WorkingHours;
import flowshop.testing.BruteForce;
import flowshop.testing.Instances;
import flowshop.testing.Instances.Scale;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the Lagrangian bounds to enumeration. */
public class LagrangianTest {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final long MEMORY = 1 << 24;
    private static final StopCondition NEVER = new StopCondition(Duration.ofHours(1), () -> false);

    @Test
    void theNodeBoundIsNeverAboveTheTruthOnAnyGrid() {
        int close = 0;
        for (int seed : Instances.seeds(1500)) {
            SearchNode node = new SearchNode(seed);
            LagrangianBound bound = dual(node.shop, seed % 150).nodeBound().orElseThrow();
            double least = at(node, new MultiplierPool(bound, MEMORY)).from(node.state, INFINITE);
            double best = node.best(node.state);

            assertThat(least).as("seed %d", seed).isLessThanOrEqualTo(best);
            close += best > 0 && least > 0.9 * best ? 1 : 0;
        }
        assertThat(close).isGreaterThan(200);
    }

    @Test
    void multipliersOnSomeMachinesOnlyAreNeverAboveTheTruth() {
        for (int seed : Instances.seeds(1500)) {
            SearchNode node = new SearchNode(seed);
            FlowShop shop = node.shop;
            Random random = Instances.seeded(seed);
            int[] some = random.ints(2, 0, shop.machines).distinct().sorted().toArray();
            long unit = Scale.of(seed).ticks;
            TimeGrid grid = new TimeGrid(
                    shop,
                    some,
                    OpenTimeClock.shared(shop, 200 * unit),
                    200 * unit,
                    Granularity.ofTimes(shop),
                    5 + random.nextInt(300));
            Multipliers prices =
                    Multipliers.suggestedBy(grid, DispatchRules.best(shop).sequence(), 5 * unit);
            MultiplierPool pool =
                    new MultiplierPool(LagrangianBound.of(grid, prices).orElseThrow(), MEMORY);
            double least = at(node, pool).from(node.state, INFINITE);

            assertThat(least).as("seed %d", seed).isLessThanOrEqualTo(node.best(node.state));
        }
    }

    @Test
    void theDualIsNeverAboveTheOptimum() {
        for (int seed : Instances.seeds(1500)) {
            Problem problem = Instances.withGoal(Goal.PENALTY, Instances.any(seed, 5));
            assertThat(dual(new FlowShop(problem), Integer.MAX_VALUE).lowerBound())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(BruteForce.optimum(problem));
        }
    }

    /** The grid spans the open time of the busiest machine, for which this one would need more ticks than a long has. */
    @Test
    void aMachineThatIsHardlyEverOpenOverflowsNothing() {
        long period = 10_000_000_000L;
        Machine rare = Machine.named("Rare").withHours(WorkingHours.repeating(period, List.of(new Interval(0, 1))));
        for (int place = 0; place < 3; place++) {
            List<Machine> machines = new ArrayList<>(Instances.machines(2));
            machines.add(place, rare);
            List<Job> jobs = new ArrayList<>();
            for (int job = 1; job <= 3; job++) {
                long[] times = {job * period, 2 * period, (4 - job) * period};
                times[place] = 1;
                jobs.add(Instances.linear("J" + job, period, job, times));
            }
            Problem problem = Problem.of(machines, jobs);
            double optimum = BruteForce.optimum(problem);

            assertThat(dual(new FlowShop(problem), Integer.MAX_VALUE).lowerBound())
                    .isBetween(optimum / 2, optimum);
        }
    }

    @Test
    void tunedMultipliersHoldAtAnyNodeAndForAnyNextJob() {
        int raised = 0;
        int closeWithCalendars = 0;
        for (int seed : Instances.seeds(1500)) {
            SearchNode node = new SearchNode(seed);
            double best = node.best(node.state);
            MultiplierPool pool =
                    new MultiplierPool(dual(node.shop, seed % 150).nodeBound().orElseThrow(), MEMORY);
            double untuned = at(node, pool).from(node.state, INFINITE);
            SearchNode tunedAt = seed % 4 == 0 ? new SearchNode(seed + 1, node.shop.problem) : node;
            try (WorkerPool workers = new WorkerPool(1)) {
                pool.tune(
                        List.of(new MultiplierPool.TuningNode(tunedAt.state, tunedAt.remaining, best)), workers, NEVER);
            }
            PooledBound bound = at(node, pool);
            double least = bound.from(node.state, INFINITE);

            assertThat(least).as("seed %d", seed).isBetween(untuned, best);
            if (least < INFINITE) {
                checkNextJobs(node, bound, seed);
            }
            raised += least > 1.01 * untuned ? 1 : 0;
            closeWithCalendars += node.shop.hasCalendars && best > 0 && least > 0.9 * best ? 1 : 0;
        }
        assertThat(raised).isGreaterThan(200);
        assertThat(closeWithCalendars).isGreaterThan(100);
    }

    static void checkNextJobs(SearchNode node, PooledBound bound, int seed) {
        long[] next = new long[node.shop.width];
        for (int[] order : BruteForce.orders(node.remaining)) {
            double first = node.shop.costOrMiss(order[0], node.shop.append(node.state, order[0], next));
            if (first + bound.after(order[0], next) > BruteForce.atMost(node.cost(node.state, order))) {
                throw new AssertionError("Seed " + seed + " bars " + Arrays.toString(order));
            }
        }
    }

    static PooledBound at(SearchNode node, MultiplierPool pool) {
        PooledBound bound = new PooledBound(pool);
        bound.prepare(node.remaining);
        return bound;
    }

    /** The search after so many rounds, or at its end. */
    public static LagrangianDual dual(FlowShop shop, int rounds) {
        try (WorkerPool workers = new WorkerPool(1)) {
            var start = DispatchRules.best(shop);
            LagrangianDual search = new LagrangianDual(shop, start, 1_000_000, workers, NEVER);
            for (int round = 0; round < rounds && !search.isFinished(); round++) {
                search.step(start.cost());
            }
            return search;
        }
    }
}
