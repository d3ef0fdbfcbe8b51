package flowshop.internal.engine.permutation.beam;

import flowshop.internal.engine.TopK;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.RelaxedObjective;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * One pass of the beam search: keeps the most promising prefixes, or nodes, and extends them by one job at each step.
 */
final class Beam {
    /** The most nodes with the same set of jobs. Without a limit, they would fill the beam. */
    private static final int MOST_PER_SET = 3;

    private final RelaxedObjective objective;
    private final FlowShop shop;
    private final CostToGo costToGo;
    private final int width;
    private final double idlePrice;
    private final int words;
    private final long[] jobHashes;
    private final ChildScorer scorer;
    private final TopK children;
    /** By position and node: its parent node × the number of jobs + its last job. */
    private final int[][] history;

    /** By job, where this step needs it: how much placing it lowers the estimated cost of the remaining jobs. */
    private final double[] savings;

    private Level level;
    private Level spare;
    private int position;

    /** The nodes of one depth. */
    private final class Level {
        final long[] states = new long[width * shop.width];
        final long[] placed = new long[width * words];
        final long[] hashes = new long[width];
        final double[] costs = new double[width];
        int size;
    }

    /**
     * @param idlePrice the share of the price of delay that is charged for idle time, some of which is made up later
     */
    Beam(RelaxedObjective objective, ChildScorer scorer, CostToGo costToGo, int width, double idlePrice) {
        this.objective = objective;
        this.scorer = scorer;
        shop = objective.shop();
        this.costToGo = costToGo;
        this.width = width;
        this.idlePrice = idlePrice;
        words = (shop.jobs + 63) / 64;
        jobHashes = new SplittableRandom(0).longs(shop.jobs).toArray();
        children = new TopK(2 * width);
        history = new int[shop.jobs][];
        savings = new double[shop.jobs];
        level = new Level();
        spare = new Level();
        level.size = 1;
        System.arraycopy(shop.start(), 0, level.states, 0, shop.width);
    }

    /** The effort of one step, for each node. */
    static long effortEach(FlowShop shop, ChildScorer scorer) {
        return 1200 + (long) Math.min(shop.jobs / 2, scorer.most()) * scorer.effortEach() + 10L * shop.appendEffort();
    }

    boolean isComplete() {
        return position == shop.jobs;
    }

    /** Returns the effort that it took. */
    long step() {
        long[] everywhere = placedEverywhere();
        long[] anywhere = placedAnywhere();
        double delayPrice = costToGo.delayPrices[position];
        int[] chosen = leastRegret(everywhere, anywhere);
        for (int job : chosen) {
            estimateSaving(job);
        }
        for (int word = 0; word < words; word++) {
            for (long some = anywhere[word] & ~everywhere[word]; some != 0; some &= some - 1) {
                estimateSaving(word * 64 + Long.numberOfTrailingZeros(some));
            }
        }
        scorer.choose(chosen, costToGo.weights.at(position));
        double reference = Double.NaN;
        for (int node = 0; node < level.size; node++) {
            double base = level.costs[node] - savingsOf(node, everywhere);
            scorer.after(level.states, node * shop.width);
            for (int at = 0; at < chosen.length; at++) {
                int job = chosen[at];
                if (!has(level.placed, node * words, job)) {
                    double score = base - savings[job] + scorer.score(at, delayPrice * idlePrice);
                    // Differences keep their precision in a float.
                    reference = Double.isNaN(reference) ? score : reference;
                    children.offer((float) (score - reference), node * shop.jobs + job);
                }
            }
        }
        long effort = level.size * effortEach(shop, scorer)
                + 8L * shop.jobs
                + (long) chosen.length * (40 + 2 * shop.machines);
        advance(children.take());
        return effort;
    }

    /** The jobs that are worth trying in this position. */
    private int[] leastRegret(long[] everywhere, long[] anywhere) {
        float[] regrets = costToGo.regrets(position);
        TopK least = new TopK(scorer.most());
        for (int job = 0; job < shop.jobs; job++) {
            if (!has(everywhere, 0, job) && (!shop.hasPins() || shop.mayTake(job, position))) {
                least.offer(isReady(job, anywhere) ? regrets[job] : Float.MAX_VALUE, job);
            }
        }
        return least.take();
    }

    private void estimateSaving(int job) {
        savings[job] = costToGo.ifLeft(job, position + 1)
                - costToGo.delayPrices[position] * (1 - idlePrice) * costToGo.work(job, position);
    }

    /** The best sequence, once the pass is complete. */
    int[] bestSequence() {
        int[] sequence = new int[shop.jobs];
        for (int at = shop.jobs - 1, node = 0; at >= 0; at--) {
            sequence[at] = history[at][node] % shop.jobs;
            node = history[at][node] / shop.jobs;
        }
        return sequence;
    }

    private long[] placedEverywhere() {
        long[] everywhere = Arrays.copyOf(level.placed, words);
        for (int at = words; at < level.size * words; at++) {
            everywhere[at % words] &= level.placed[at];
        }
        return everywhere;
    }

    private long[] placedAnywhere() {
        long[] anywhere = new long[words];
        for (int at = 0; at < level.size * words; at++) {
            anywhere[at % words] |= level.placed[at];
        }
        return anywhere;
    }

    private boolean isReady(int job, long[] placed) {
        for (int earlier : shop.precedence.predecessors(job)) {
            if (!has(placed, 0, earlier)) {
                return false;
            }
        }
        return true;
    }

    private double savingsOf(int node, long[] everywhere) {
        double sum = 0;
        for (int word = 0; word < words; word++) {
            for (long own = level.placed[node * words + word] & ~everywhere[word]; own != 0; own &= own - 1) {
                sum += savings[word * 64 + Long.numberOfTrailingZeros(own)];
            }
        }
        return sum;
    }

    private static boolean has(long[] sets, int at, int job) {
        return (sets[at + (job >> 6)] >> job & 1) != 0;
    }

    private void advance(int[] ranked) {
        Map<Long, Integer> perSet = new HashMap<>();
        int size = 0;
        for (int at = 0; at < ranked.length && size < width; at++) {
            int node = ranked[at] / shop.jobs;
            int job = ranked[at] % shop.jobs;
            long hash = level.hashes[node] ^ jobHashes[job];
            if (perSet.merge(hash, 1, Integer::sum) <= MOST_PER_SET) {
                long completion = shop.append(level.states, node * shop.width, job, spare.states, size * shop.width);
                spare.costs[size] = level.costs[node]
                        + objective.at(job, completion)
                        + objective.ofNext(job, level.states, node * shop.width);
                System.arraycopy(level.placed, node * words, spare.placed, size * words, words);
                spare.placed[size * words + (job >> 6)] |= 1L << job;
                spare.hashes[size] = hash;
                ranked[size++] = ranked[at];
            }
        }
        history[position++] = Arrays.copyOf(ranked, size);
        Level done = level;
        level = spare;
        level.size = size;
        spare = done;
    }
}
