package flowshop.internal.engine.permutation.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.DispatchRules;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.relaxation.SetupBound;
import flowshop.internal.engine.permutation.relaxation.SetupRelaxation;
import flowshop.internal.engine.permutation.relaxation.SetupVariants;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import flowshop.model.Changeovers;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Problem;
import flowshop.model.StandardPenalty;
import flowshop.testing.Instances;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the bound to every prefix, in small shops with many skips, and with setups that end between the grid's lines. */
class SetupBoundTest {
    private static final StopCondition NEVER = new StopCondition(Duration.ofHours(1), () -> false);
    private static final WorkerPool ALONE = new WorkerPool(1);

    @Test
    void itHoldsAtEveryNodeOnAnExactGrid() {
        for (int seed = 0; seed < 2500; seed++) {
            Random random = Instances.seeded(seed);
            FlowShop shop = new FlowShop(problem(random));
            if (!shop.hasSetups) {
                continue;
            }
            Candidate good = DispatchRules.best(shop);
            TimeGrid grid = LagrangianTest.dual(shop, 0).grid().withCells(200);
            SetupVariants variants = new SetupVariants(shop, random.nextInt(shop.machines));
            SetupRelaxation relaxation = new SetupRelaxation(grid, variants, good.sequence(), ALONE, NEVER);
            Multipliers first = Multipliers.suggestedBy(grid, good.sequence(), grid.step);
            VolumeAlgorithm volume = new VolumeAlgorithm(relaxation, first, relaxation.firstRewards(first), 5);
            for (int round = 0; round < 60; round++) {
                volume.improve(2 * good.cost());
            }
            relaxation.lowerBound(volume.best(), volume.bestRewards());

            check(shop, relaxation.nodeBound(volume.best()), shop.start(), 0, seed);
        }
    }

    /** Returns the least cost of the jobs that are not placed. */
    private static double check(FlowShop shop, SetupBound bound, long[] state, int placed, int seed) {
        double least = Integer.bitCount(placed) == shop.jobs ? 0 : Double.POSITIVE_INFINITY;
        double terms = 0;
        for (int job = 0; job < shop.jobs; job++) {
            if ((placed >> job & 1) == 0) {
                long[] next = new long[shop.width];
                double cost = shop.cost(job, shop.append(state, job, next));
                least = Math.min(least, cost + check(shop, bound, next, placed | 1 << job, seed));
                terms += bound.term(job);
            }
        }
        assertThat(bound.from(state, terms)).as("seed %d", seed).isLessThanOrEqualTo(least);
        return least;
    }

    /** Processing times are multiples of 10. Setups and due dates are not. */
    private static Problem problem(Random random) {
        List<Machine> machines = Instances.machines(2).stream()
                .map(machine -> random.nextInt(3) == 0 ? machine : machine.withChangeovers(changeovers(random)))
                .toList();
        return Problem.of(
                machines,
                IntStream.range(0, 3).mapToObj(index -> job(index, random)).toList());
    }

    private static Changeovers changeovers(Random random) {
        return Changeovers.builder()
                .first("F0", random.nextInt(10))
                .first("F1", random.nextInt(100))
                .between("F0", "F1", random.nextInt(20))
                .between("F1", "F0", random.nextInt(100))
                .build();
    }

    private static Job job(int index, Random random) {
        long[] times = IntStream.range(0, 2)
                .mapToLong(machine -> random.nextInt(3) == 0 ? Job.SKIP : 10L * (1 + random.nextInt(5)))
                .toArray();
        return Job.builder("J" + index, times)
                .family("F" + random.nextInt(2))
                .due(random.nextInt(100))
                .penalty(StandardPenalty.builder()
                        .unit(1)
                        .rate(random.nextInt(5))
                        .fee(random.nextInt(200))
                        .build())
                .build();
    }
}
