package flowshop.internal.engine.permutation.relaxation;

import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import flowshop.model.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The setups that a job needs after each family, as far as the order on one machine, the <em>reference machine</em>,
 * tells. That order also fixes the setups on any machine that no other job visits, unless a job of the preceding family
 * skips it. All other setups are relaxed to 0.
 */
public final class SetupVariants {
    final int reference;

    /** The jobs that visit the reference machine. The other arrays go by the index in this one. */
    final int[] jobs;

    /** By family: the indices of its jobs. Family 0 is the initial state, and has none. */
    final int[][] members;

    /** By index, variant and machine: the setup time. Families that need the same setups share a variant. */
    final long[][][] setups;

    /** By index and preceding family. */
    final int[][] variantAfter;

    public SetupVariants(FlowShop shop, int reference) {
        this.reference = reference;
        jobs = visitors(shop, reference).toArray();
        int families = shop.familyCount();
        members = new int[families][];
        Arrays.setAll(
                members,
                family -> IntStream.range(0, jobs.length)
                        .filter(index -> shop.family(jobs[index]) == family)
                        .toArray());
        int[][] known = new int[families][];
        int[] covered = covered(shop, reference).toArray();
        Arrays.setAll(known, family -> visitedByAll(shop, covered, members[family]));
        setups = new long[jobs.length][][];
        variantAfter = new int[jobs.length][families];
        for (int index = 0; index < jobs.length; index++) {
            List<long[]> variants = new ArrayList<>();
            for (int family = 0; family < families; family++) {
                long[] times = new long[shop.machines];
                for (int machine : known[family]) {
                    times[machine] = shop.setupTime(machine, family, jobs[index]);
                }
                variantAfter[index][family] = numberOf(times, variants);
            }
            setups[index] = variants.toArray(long[][]::new);
        }
    }

    /** Of the machines with multipliers: the one whose order fixes setups on the dearest machines, then the dearest. */
    public static int bestReference(TimeGrid grid, Multipliers multipliers) {
        FlowShop shop = grid.shop;
        double[] prices = new double[shop.machines];
        Arrays.setAll(prices, machine -> multipliers.between(machine, grid.ready[machine], grid.cells));
        double[] fixed = new double[shop.machines];
        for (int machine : grid.priced) {
            fixed[machine] = covered(shop, machine)
                    .filter(shop::hasSetupsOn)
                    .mapToDouble(other -> 1 + prices[other])
                    .sum();
        }
        return IntStream.of(grid.priced)
                .boxed()
                .max(Comparator.<Integer>comparingDouble(machine -> fixed[machine])
                        .thenComparingDouble(machine -> prices[machine]))
                .orElseThrow();
    }

    /** The machines that no job visits without visiting the reference machine. */
    private static IntStream covered(FlowShop shop, int reference) {
        return IntStream.range(0, shop.machines)
                .filter(machine -> visitors(shop, machine).allMatch(job -> shop.times(job)[reference] != Job.SKIP));
    }

    private static IntStream visitors(FlowShop shop, int machine) {
        return IntStream.range(0, shop.jobs).filter(job -> shop.times(job)[machine] != Job.SKIP);
    }

    private int[] visitedByAll(FlowShop shop, int[] machines, int[] indices) {
        return IntStream.of(machines)
                .filter(machine ->
                        IntStream.of(indices).allMatch(index -> shop.times(jobs[index])[machine] != Job.SKIP))
                .toArray();
    }

    /** Adds the variant if it is new. */
    private static int numberOf(long[] times, List<long[]> variants) {
        for (int variant = 0; variant < variants.size(); variant++) {
            if (Arrays.equals(variants.get(variant), times)) {
                return variant;
            }
        }
        variants.add(times);
        return variants.size() - 1;
    }
}
