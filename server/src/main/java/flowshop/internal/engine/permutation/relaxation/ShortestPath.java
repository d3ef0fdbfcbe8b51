package flowshop.internal.engine.permutation.relaxation;

import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cheapest run of jobs on the reference machine of some {@link SetupVariants}, by dynamic programming over the cell in
 * which a job ends. A job may come any number of times, but not again within two positions (Tanaka and Araki 2013).
 */
final class ShortestPath {
    private static final int NONE = -1;

    private final SetupVariants variants;
    private final ArcCosts arcs;
    private final int cells;
    private final int firstCell;

    /** A state is the last job. The one after the jobs' is the initial state. */
    private final int states;

    /** By family: its states. */
    private final int[][] statesOf;

    private final int[] familyOf;

    /**
     * By cell, state and rank: the two cheapest ways on that differ in their next job. Each has its cost, that job, and
     * the cell in which it ends.
     */
    private final double[] costs;

    private final int[] nextJobs;
    private final int[] nextEnds;

    /** A variant of a job, and the cell in which it ends. */
    record PathArc(int index, int variant, int end) {}

    ShortestPath(SetupVariants variants, ArcCosts arcs, TimeGrid grid) {
        this.variants = variants;
        this.arcs = arcs;
        cells = grid.cells;
        firstCell = (int) Math.min(cells, grid.ready[variants.reference]);
        states = variants.jobs.length + 1;
        statesOf = variants.members.clone();
        statesOf[0] = new int[] {states - 1};
        familyOf = new int[states];
        for (int family = 0; family < statesOf.length; family++) {
            for (int state : statesOf[family]) {
                familyOf[state] = family;
            }
        }
        costs = new double[2 * states * (cells + 1)];
        nextJobs = new int[costs.length];
        nextEnds = new int[costs.length];
        Arrays.fill(nextJobs, place(cells, 0), nextJobs.length, NONE);
    }

    /** The least cost of a path within the grid, on which each job earns so much; at most 0, since it may be empty. */
    double solve(double[] earned) {
        for (int cell = cells - 1; cell >= firstCell; cell--) {
            // The machine may stand idle.
            System.arraycopy(costs, place(cell + 1, 0), costs, place(cell, 0), 2 * states);
            System.arraycopy(nextJobs, place(cell + 1, 0), nextJobs, place(cell, 0), 2 * states);
            System.arraycopy(nextEnds, place(cell + 1, 0), nextEnds, place(cell, 0), 2 * states);
            for (int family = 0; family < statesOf.length; family++) {
                extend(earned, cell, family);
            }
        }
        return costs[place(firstCell, states - 1)];
    }

    private void extend(double[] earned, int cell, int family) {
        double dearest = dearest(cell, family);
        for (int next = 0; next < states - 1; next++) {
            int variant = variants.variantAfter[next][family];
            int end = cell + arcs.lengths[next][variant];
            if (end >= cells) {
                continue;
            }
            double arc = arcs.costs[next][variant][end] - earned[next];
            int then = place(end, next);
            if (arc + costs[then] < dearest) {
                for (int state : statesOf[family]) {
                    if (state != next) {
                        offer(place(cell, state), arc + costs[avoiding(then, state)], next, end);
                    }
                }
            }
        }
    }

    /** No way on that costs this much is among the two cheapest of any state of the family. */
    private double dearest(int cell, int family) {
        double dearest = Double.NEGATIVE_INFINITY;
        for (int state : statesOf[family]) {
            double second = costs[place(cell, state) + 1];
            dearest = second > dearest ? second : dearest;
        }
        return dearest;
    }

    private void offer(int first, double cost, int next, int end) {
        if (cost >= costs[first + 1]) {
            return;
        }
        if (cost < costs[first]) {
            if (nextJobs[first] != next) {
                set(first + 1, costs[first], nextJobs[first], nextEnds[first]);
            }
            set(first, cost, next, end);
        } else if (nextJobs[first] != next) {
            set(first + 1, cost, next, end);
        }
    }

    private void set(int at, double cost, int next, int end) {
        costs[at] = cost;
        nextJobs[at] = next;
        nextEnds[at] = end;
    }

    /** After {@link #solve}, by cell and family: the least cost of a path on from there. Not for cells before the first. */
    double[][] costsOnward() {
        double[][] onward = new double[cells + 1][statesOf.length];
        for (int cell = firstCell; cell < cells; cell++) {
            for (int state = 0; state < states; state++) {
                onward[cell][familyOf[state]] = Math.min(onward[cell][familyOf[state]], costs[place(cell, state)]);
            }
        }
        return onward;
    }

    /** The path of the last {@link #solve}. */
    List<PathArc> arcs() {
        List<PathArc> path = new ArrayList<>();
        int state = states - 1;
        for (int at = place(firstCell, state); nextJobs[at] != NONE; ) {
            int next = nextJobs[at];
            path.add(new PathArc(next, variants.variantAfter[next][familyOf[state]], nextEnds[at]));
            at = avoiding(place(nextEnds[at], next), state);
            state = next;
        }
        return path;
    }

    /** The cheaper of the two ways on that does not return to this job at once. */
    private int avoiding(int first, int job) {
        return nextJobs[first] == job ? first + 1 : first;
    }

    private int place(int cell, int state) {
        return 2 * (cell * states + state);
    }
}
