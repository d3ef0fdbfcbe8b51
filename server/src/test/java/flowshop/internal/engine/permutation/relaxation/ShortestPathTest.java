package flowshop.internal.engine.permutation.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.timegrid.OpenTimeClock;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import flowshop.testing.Instances;
import flowshop.testing.Instances.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the dynamic programme to a search of all paths, on random whole costs. */
class ShortestPathTest {
    private SetupVariants variants;
    private ArcCosts arcs;
    private TimeGrid grid;
    private double[] earned;

    @Test
    void itFindsTheCheapestPathWithNoJobAgainWithinTwoPositions() {
        int withRepeats = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = Instances.seeded(seed);
            FlowShop shop = new FlowShop(Instances.feasible(seed, 2 + seed % 4, 2, Rule.CHANGEOVERS));
            grid = new TimeGrid(shop, new int[] {0, 1}, OpenTimeClock.byMachine(shop), 200, 1, 8);
            variants = new SetupVariants(shop, seed % 2);
            arcs = new ArcCosts(grid, variants, 1);
            Arrays.stream(arcs.costs)
                    .flatMap(Arrays::stream)
                    .forEach(byCell -> Arrays.setAll(byCell, cell -> random.nextInt(20)));
            earned = random.ints(variants.jobs.length, 0, 25).asDoubleStream().toArray();
            ShortestPath path = new ShortestPath(variants, arcs, grid);
            double cheapest = cheapest(0, -1, -1);

            assertThat(path.solve(earned)).as("seed %d", seed).isEqualTo(cheapest);
            List<ShortestPath.PathArc> taken = path.arcs();
            assertThat(taken.stream().mapToDouble(this::cost).sum()).isEqualTo(cheapest);
            withRepeats += taken.size() > earned.length ? 1 : 0;
        }
        assertThat(withRepeats).isGreaterThan(20);
    }

    private double cheapest(int free, int last, int beforeLast) {
        int family = last < 0 ? 0 : grid.shop.family(variants.jobs[last]);
        double least = 0;
        for (int next = 0; next < earned.length; next++) {
            int variant = variants.variantAfter[next][family];
            for (int end = free + arcs.lengths[next][variant];
                    end < grid.cells && next != last && next != beforeLast;
                    end++) {
                least = Math.min(least, cost(new ShortestPath.PathArc(next, variant, end)) + cheapest(end, next, last));
            }
        }
        return least;
    }

    private double cost(ShortestPath.PathArc arc) {
        return arcs.costs[arc.index()][arc.variant()][arc.end()] - earned[arc.index()];
    }
}
