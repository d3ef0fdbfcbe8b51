package flowshop.internal.engine.permutation.local;

import flowshop.internal.engine.Indices;
import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.ScaledShop;
import flowshop.internal.engine.permutation.Technique;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Iterated greedy (Ruiz and Stützle 2007) on an insertion kernel: take a few jobs out, put each back where it costs
 * least, then move single jobs for as long as that helps. A slightly worse result is sometimes kept, to move on.
 * The jobs that stay are often improved first (Dubois-Lacoste, Pagnozzi and Stützle 2017). Under makespan it starts from the sequence of Nawaz, Enscore and Ham (1983), which inserts the longest jobs first.
 */
final class IteratedGreedy implements LocalSearch {
    /** With fewer jobs, the problem is solved before the JIT has compiled the vector kernel. */
    private static final int VECTOR_FROM_JOBS = 24;
    /** Above this, one scan takes too long for a prompt Stop. */
    private static final long MAX_SCAN_EFFORT = 20_000_000;

    /** How often jobs are swapped instead of taken out. A job's due date often bars every single move that leads there. */
    private static final double SWAPS = 0.2;

    private static final int MOST_SWAPS = 3;
    private static final int FEWEST_TAKEN = 2;
    private static final int MOST_TAKEN = 8;

    /** How often the jobs that are taken out are neighbours. */
    private static final double NEIGHBOURS = 0.5;

    /** How often the jobs that stay are improved before the others go back. */
    private static final double PARTIAL_SEARCH = 0.7;

    private final FlowShop shop;
    private final Inserter kernel;
    private final SplittableRandom random;
    private final StopCondition stop;
    private final int[] accepted;
    private final int[] working;
    private final int[] visitOrder;
    private float acceptedCost = Float.POSITIVE_INFINITY;
    private float workingCost = Float.POSITIVE_INFINITY;
    private float lowestCost = Float.POSITIVE_INFINITY;
    private int nextVisit;
    /** How many jobs in a row had no better position. When all have none, the sequence is a local optimum. */
    private int settled;

    /** How many jobs are in the working sequence. The others wait behind it. */
    private int built;

    /** How many moves are still to be tried before those go back. */
    private int partialMoves;

    private long used;

    IteratedGreedy(FlowShop shop, SplittableRandom random, StopCondition stop) {
        this.shop = shop;
        this.random = random;
        this.stop = stop;
        kernel = shop.minimisesMakespan ? new MakespanKernel(shop) : penaltyKernel(new ScaledShop(shop));
        visitOrder = IntStream.range(0, shop.jobs).toArray();
        accepted = visitOrder.clone();
        working = shop.minimisesMakespan ? longestFirst(shop) : visitOrder.clone();
        built = shop.minimisesMakespan ? 0 : shop.jobs;
    }

    private static Inserter penaltyKernel(ScaledShop scaled) {
        return scaled.jobs < VECTOR_FROM_JOBS
                ? new ScalarKernel(scaled)
                : InsertionKernel.vector(scaled).orElseGet(() -> new ScalarKernel(scaled));
    }

    private static int[] longestFirst(FlowShop shop) {
        long[] lengths = IntStream.range(0, shop.jobs).mapToLong(shop::length).toArray();
        return Indices.sorted(IntStream.range(0, shop.jobs), Comparator.comparingLong(job -> -lengths[job]))
                .toArray();
    }

    static boolean suits(FlowShop shop) {
        Technique needed = shop.minimisesMakespan ? Technique.MAKESPAN_KERNEL : Technique.INSERTION_KERNEL;
        return needed.isValidFor(shop) && scanEffort(shop) <= MAX_SCAN_EFFORT;
    }

    /** The effort of moving every job once. */
    static long sweepEffort(FlowShop shop) {
        return shop.jobs * scanEffort(shop);
    }

    /** The same for the scalar and the vector kernel, so that the search takes the same course on both. */
    private static long scanEffort(FlowShop shop) {
        return (long) shop.jobs * (shop.machines + 6) * (shop.minimisesMakespan ? 4 : 3 + shop.jobs / 32);
    }

    @Override
    public Candidate improve(Candidate best, long effort) {
        // The first sequence under makespan is built to its end.
        if (built == shop.jobs || Float.isFinite(lowestCost)) {
            adoptIfBetter(best.sequence());
        }
        int[] lowest = best.sequence();
        for (used = 0; used < effort && lowestCost > 0 && !stop.isMet(); ) {
            if (partialMoves > 0) {
                partialMoves--;
                move(random.nextInt(built));
            } else if (built < shop.jobs) {
                insert(working[built], built, Float.POSITIVE_INFINITY, built++);
            } else if (settled < shop.jobs) {
                moveNextJob();
            } else {
                acceptOrUndo();
                perturb();
            }
            if (built == shop.jobs && workingCost < lowestCost) {
                lowestCost = workingCost;
                lowest = working.clone();
            }
        }
        return best.orBetter(Candidate.of(shop, lowest));
    }

    private void adoptIfBetter(int[] sequence) {
        float cost = kernel.cost(sequence, shop.jobs);
        if (cost < lowestCost) {
            System.arraycopy(sequence, 0, working, 0, shop.jobs);
            workingCost = cost;
            lowestCost = cost;
            built = shop.jobs;
            partialMoves = 0;
            settled = 0;
        }
    }

    private void moveNextJob() {
        if (nextVisit == 0) {
            shuffleVisitOrder();
        }
        int job = visitOrder[nextVisit];
        nextVisit = (nextVisit + 1) % shop.jobs;
        int from = 0;
        while (working[from] != job) {
            from++;
        }
        settled = move(from) ? 1 : settled + 1;
    }

    /** False if the job in this position has no better one. */
    private boolean move(int from) {
        return insert(remove(from, built), built - 1, workingCost, from);
    }

    private void acceptOrUndo() {
        double temperature = kernel.temperature(workingCost);
        if (workingCost <= acceptedCost + temperature * random.nextExponential()) {
            System.arraycopy(working, 0, accepted, 0, shop.jobs);
            acceptedCost = workingCost;
        } else {
            System.arraycopy(accepted, 0, working, 0, shop.jobs);
        }
    }

    private void perturb() {
        if (random.nextDouble() < SWAPS) {
            for (int left = 1 + random.nextInt(MOST_SWAPS); left > 0; left--) {
                swap(working, random.nextInt(shop.jobs), random.nextInt(shop.jobs));
            }
        } else {
            takeOut(Math.min(shop.jobs - 1, random.nextInt(FEWEST_TAKEN, MOST_TAKEN + 1)));
            partialMoves = random.nextDouble() < PARTIAL_SEARCH ? built : 0;
        }
        workingCost = kernel.cost(working, built);
        settled = 0;
    }

    private void takeOut(int count) {
        boolean neighbours = random.nextDouble() < NEIGHBOURS;
        int first = random.nextInt(shop.jobs - count + 1);
        for (int left = count; left > 0; left--) {
            int job = remove(neighbours ? first + random.nextInt(left) : random.nextInt(built), built);
            working[--built] = job;
        }
    }

    private int remove(int position, int count) {
        int job = working[position];
        System.arraycopy(working, position + 1, working, position, count - position - 1);
        return job;
    }

    /** Puts the job where it costs least if that is below the limit, and else at {@code fallback}. */
    private boolean insert(int job, int count, float limit, int fallback) {
        int best = kernel.bestPosition(working, count, job, limit);
        int position = best < 0 ? fallback : best;
        System.arraycopy(working, position, working, position + 1, count - position);
        working[position] = job;
        workingCost = kernel.bestCost();
        used += scanEffort(shop);
        return best >= 0;
    }

    private void shuffleVisitOrder() {
        for (int last = visitOrder.length - 1; last > 0; last--) {
            swap(visitOrder, last, random.nextInt(last + 1));
        }
    }

    private static void swap(int[] jobs, int one, int other) {
        int job = jobs[one];
        jobs[one] = jobs[other];
        jobs[other] = job;
    }
}
