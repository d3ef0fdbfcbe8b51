package flowshop.internal.engine.permutation.twoended;

import static flowshop.testing.BruteForce.atMost;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.DispatchRules;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.exact.ExactSearch;
import flowshop.model.Goal;
import flowshop.model.Problem;
import flowshop.testing.BruteForce;
import flowshop.testing.Instances;
import flowshop.testing.Instances.Extra;
import flowshop.testing.Instances.Rule;
import flowshop.testing.Instances.Scale;
import flowshop.testing.Proofs;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TwoEndedSearchTest {
    @Test
    void findsTheLeastMakespan() {
        Rule[] rules = {Rule.SKIPS, Rule.RELEASES, Rule.PINS};
        for (int seed = 0; seed < 600; seed++) {
            Problem base = Instances.small(
                    Scale.of(seed), seed, 1 + seed % 6, 1 + seed % 5, Arrays.copyOf(rules, seed / 6 % 4));
            Problem problem = seed % 7 < 3 ? base : Instances.feasibleWith(seed, base, Extra.WAITS);
            check(
                    Instances.withGoal(
                            Goal.MAKESPAN, seed % 13 < 4 ? Instances.withIdenticalJobs(seed, problem) : problem),
                    seed);
        }
    }

    @Test
    void findsTheLeastPenaltyUnderAnyRules() {
        for (int seed : Instances.seeds(1000)) {
            Problem problem = seed % 13 < 3 ? Instances.dueByDays(seed, 6) : Instances.any(seed, 6);
            check(
                    Instances.withGoal(
                            Goal.PENALTY, seed % 5 == 0 ? Instances.withIdenticalJobs(seed, problem) : problem),
                    seed);
        }
    }

    @Test
    void findsTheLeastPenaltyWhereAJobGoesBeforeOneThatItWaitsFor() {
        for (int seed = 0; seed < 100; seed++) {
            check(Instances.withGoal(Goal.PENALTY, Instances.assembly(seed)), seed);
        }
    }

    /** So many jobs are first fixed at the back alone. */
    @Test
    void withIdealPrefixesItAgreesWithTheSearchOverSetsOnTwelveJobs() {
        StopCondition never = new StopCondition(Duration.ofHours(1), () -> false);
        List<Rule> rules = List.of(Rule.values());
        for (int seed = 0; seed < 14; seed++) {
            Rule rule = rules.get(seed % rules.size());
            FlowShop shop = new FlowShop(Instances.feasible(Scale.of(seed), seed, 12, 3, rule));
            Candidate first = DispatchRules.best(shop);
            try (WorkerPool workers = new WorkerPool(2)) {
                Candidate best = first;
                ExactSearch bySets = new ExactSearch(shop, Double.POSITIVE_INFINITY, workers, never, 1 << 26);
                while (!bySets.isFinished()) {
                    double cutoff = best.isFeasible() ? best.cost() : Double.POSITIVE_INFINITY;
                    best = bySets.step(cutoff, 1_000_000).map(best::orBetter).orElse(best);
                }
                TwoEndedSearch search = new TwoEndedSearch(shop, workers, never, 1);
                search.beginAgainWithIdealPrefixes();

                Proofs.assertFinds(best.cost(), search, first, seed);
            }
        }
    }

    /** A search finds the optimum in spite of a wrong bound, as long as one best sequence escapes it. */
    @Test
    void noChildIsBoundedAboveItsBestSequence() {
        int tight = 0;
        for (int seed : Instances.seeds(4000)) {
            FlowShop shop = new FlowShop(Instances.withGoal(Goal.PENALTY, Instances.any(seed, 9)));
            CostEndBounds bounds = seed % 4 == 0 ? new CostEndBounds(shop, 1) : new CostEndBounds(shop);
            Random random = Instances.seeded(-seed);
            boolean withTable = seed % 3 == 0;
            if (withTable) {
                bounds.use(IdealPrefixesTest.table(shop, Double.POSITIVE_INFINITY), random.nextInt(6));
            }
            PartialSequence node = towards(bounds, shop.arranged(Instances.shuffled(shop.jobs, random)), random);
            Children front = new Children(shop.jobs);
            Children back = new Children(shop.jobs);
            boolean isOpen = bounds.bound(node, front, back, Double.POSITIVE_INFINITY);
            int[] sequence = node.order().clone();
            int[] middle = new int[node.middleSize()];
            int from = node.from();
            Arrays.setAll(middle, at -> from + at);
            for (int[] indices : BruteForce.orders(middle)) {
                for (int at = 0; at < indices.length; at++) {
                    sequence[from + at] = node.order()[indices[at]];
                }
                Candidate candidate = Candidate.of(shop, sequence);
                // Only the table knows the pins.
                if (candidate.isFeasible() && (!withTable || IdealPrefixesTest.keepsPins(shop, sequence))) {
                    double bound = Math.max(front.bounds[indices[0]], back.bounds[indices[indices.length - 1]]);
                    assertThat(isOpen).as("seed %d", seed).isTrue();
                    assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(atMost(candidate.cost()));
                    tight += indices.length > 3 && bound > 0 && bound == candidate.cost() ? 1 : 0;
                }
            }
        }
        assertThat(tight).isGreaterThan(1000);
    }

    /** Fixes jobs of the sequence at random ends, until at most five are left. */
    private static PartialSequence towards(EndBounds bounds, int[] sequence, Random random) {
        PartialSequence node = bounds.root();
        for (int left = 2 + random.nextInt(4); node.middleSize() > left; ) {
            End end = random.nextBoolean() ? End.FRONT : End.BACK;
            int index = node.from();
            while (node.order()[index] != sequence[node.position(end)]) {
                index++;
            }
            node = bounds.fix(node, index, end);
        }
        return node;
    }

    private static void check(Problem problem, int seed) {
        FlowShop shop = new FlowShop(problem);
        StopCondition never = new StopCondition(Duration.ofHours(1), () -> false);
        try (WorkerPool workers = new WorkerPool(1 + seed / 24 % 3)) {
            TwoEndedSearch search = new TwoEndedSearch(shop, workers, never, 1);
            if (!shop.minimisesMakespan && seed % 3 == 0) {
                search.beginAgainWithIdealPrefixes();
            }
            Proofs.assertFinds(BruteForce.optimum(problem), search, DispatchRules.best(shop), seed);
        }
    }
}
