package flowshop.internal.engine.permutation.lagrangian;

import flowshop.internal.engine.permutation.relaxation.Relaxation;
import flowshop.internal.engine.permutation.timegrid.CapacityUsage;
import flowshop.internal.engine.permutation.timegrid.Multipliers;
import flowshop.internal.engine.permutation.timegrid.TimeGrid;
import java.util.Arrays;

/**
 * Maximizes the L of a {@link Relaxation} by the volume algorithm (Barahona and Anbil 2000): a subgradient method that
 * averages its directions.
 */
final class VolumeAlgorithm {
    /** The step shrinks after so many failures. The root has several times the iterations of a node. */
    static final int ROOT_PATIENCE = 10;

    static final int NODE_PATIENCE = 5;

    private static final double FIRST_STEP = 0.04;

    /** Steps are smoothed over the time of about so many jobs. */
    private static final double SMOOTHED_JOBS = 2;

    /** A reward moves as far as the multipliers on the time of so many jobs do together. */
    private static final double REWARD_STEP = 0.7;

    private static final double MIN_BLEND = 0.025;

    private final Relaxation relaxation;
    private final TimeGrid grid;
    private final int patience;
    private final double cellsPerJob;
    private final CapacityUsage usage;
    private final double[] subgradient;

    /** By machine and cell: the subgradient (jobs less capacity), averaged over the last iterations. */
    private final double[][] direction;

    private final double[] rewardDirection;
    private final double[] trialRewards;
    private double[] bestRewards;
    private Multipliers best;
    private Multipliers trial;
    private double bestValue = Double.NEGATIVE_INFINITY;
    private double stepSize = FIRST_STEP;
    private int round;
    private int failures;

    /** It takes over {@code first}. */
    VolumeAlgorithm(Relaxation relaxation, Multipliers first, double[] firstRewards, int patience) {
        this.relaxation = relaxation;
        this.patience = patience;
        grid = relaxation.grid();
        cellsPerJob = (double) grid.cells / (grid.shop.jobs + grid.shop.machines);
        trial = first;
        best = first.copy();
        trialRewards = firstRewards.clone();
        bestRewards = firstRewards.clone();
        usage = new CapacityUsage(grid.shop.machines, grid.cells);
        subgradient = new double[grid.cells];
        direction = new double[grid.shop.machines][grid.cells];
        rewardDirection = new double[firstRewards.length];
    }

    /** For a relaxation with no rewards. */
    VolumeAlgorithm(Relaxation relaxation, Multipliers first, int patience) {
        this(relaxation, first, new double[0], patience);
    }

    Multipliers best() {
        return best;
    }

    double[] bestRewards() {
        return bestRewards;
    }

    int rounds() {
        return round;
    }

    /** Does one iteration, with a step length that aims at {@code target}. False if no other can follow. */
    boolean improve(double target) {
        double value = relaxation.solve(trial, trialRewards);
        if (Double.isNaN(value)) {
            return false;
        }
        double agreement = updateDirection();
        round++;
        if (value > bestValue) {
            Multipliers replaced = best;
            best = trial;
            trial = replaced;
            bestRewards = trialRewards.clone();
            bestValue = value;
            failures = 0;
            stepSize = agreement >= 0 ? Math.min(2, 1.1 * stepSize) : stepSize;
        } else if (++failures % patience == 0) {
            stepSize *= 0.66;
        }
        double gain = stepSize * Math.max(0.01 * target, target - bestValue);
        return Double.isFinite(gain) && move(gain);
    }

    /** Sets the next trial, at which L would be higher by {@code gain} if it were linear. */
    private boolean move(double gain) {
        double rewardStep = REWARD_STEP * cellsPerJob;
        double squares = 0;
        for (double along : rewardDirection) {
            squares += rewardStep * along * along;
        }
        double length = trial.moveFrom(best, direction, gain, SMOOTHED_JOBS * cellsPerJob, squares);
        Arrays.setAll(trialRewards, at -> bestRewards[at] + length * rewardStep * rewardDirection[at]);
        return length > 0;
    }

    /** Blends the last subgradient into the direction, and returns their inner product. */
    private double updateDirection() {
        double[] missing = relaxation.subgradient(usage);
        double share = round == 0 ? 1 : Math.max(MIN_BLEND, 1.0 / (round + 1));
        double agreement = REWARD_STEP * cellsPerJob * blend(missing, share, rewardDirection);
        for (int machine : grid.priced) {
            usage.take(machine, subgradient);
            agreement += blend(subgradient, share, direction[machine]);
        }
        return agreement;
    }

    private static double blend(double[] latest, double share, double[] mean) {
        double product = 0;
        for (int at = 0; at < mean.length; at++) {
            product += latest[at] * mean[at];
            mean[at] += share * (latest[at] - mean[at]);
        }
        return product;
    }
}
