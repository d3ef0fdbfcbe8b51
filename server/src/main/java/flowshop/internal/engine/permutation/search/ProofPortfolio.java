package flowshop.internal.engine.permutation.search;

import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.Proof;
import flowshop.internal.engine.permutation.exact.Prover;
import flowshop.internal.engine.permutation.twoended.TwoEndedSearch;
import java.util.Optional;

/**
 * Shares the effort between the search over sets of jobs and the two-ended search. Either may be a thousand times as
 * fast as the other, so each forecasts its own size, and the one that seems nearer its end gets most. Shares are
 * multiples of the effort that goes into finding better sequences.
 */
final class ProofPortfolio implements Proof {
    private static final double AHEAD = 8;

    /** With many jobs the incumbent is seldom the best yet, and a better one shortens the two-ended search. */
    private static final double AHEAD_WITH_MANY_JOBS = 2;

    private static final double BEHIND = 1;
    private static final double OUT_OF_REACH = 0.1;
    /** The forecasts are rough, so one counts as longer only by this factor. */
    private static final double MARGIN = 5;
    /** A search that has not ended is taken to need at least so many times its effort so far. */
    private static final double UNFINISHED = 2;

    /** While the search over sets seems to need less than this, it runs alone. A second would only add to the start-up. */
    private static final double SHORT_SEARCH = 60_000_000;

    private final Prover bySets;
    private final TwoEndedSearch twoEnded;
    private final long plannedEffort;
    /** Of the ideal prefixes; infinite where they are not to be made, or have been asked for. */
    private double tableEffort;

    /** The effort that the two-ended search is owed; negative if the other is. */
    private double owed;

    ProofPortfolio(Prover bySets, TwoEndedSearch twoEnded, long plannedEffort, double tableEffort) {
        this.tableEffort = tableEffort;
        this.bySets = bySets;
        this.twoEnded = twoEnded;
        this.plannedEffort = plannedEffort;
    }

    @Override
    public double share() {
        return twoEnded.isFinished() ? 0 : shareOfTwoEnded() + shareOfSets();
    }

    private double shareOfTwoEnded() {
        if (forecastOfSets() < SHORT_SEARCH && bySets.share() > 0) {
            return 0;
        }
        double forecast = twoEnded.forecast();
        if (forecast > MARGIN * MARGIN * (double) plannedEffort) {
            return twoEnded.effort() < plannedEffort / 50 ? OUT_OF_REACH : OUT_OF_REACH / 4;
        }
        double other = forecastOfSets();
        double ahead = twoEnded.hasFewJobs() ? AHEAD : AHEAD_WITH_MANY_JOBS;
        return forecast < MARGIN * other ? ahead : forecast < MARGIN * MARGIN * other ? BEHIND : OUT_OF_REACH;
    }

    private double shareOfSets() {
        boolean isBehind = shareOfTwoEnded() > 0
                && MARGIN * twoEnded.forecast() < Math.min(forecastOfSets(), (double) plannedEffort);
        return isBehind ? Math.min(BEHIND, bySets.share()) : bySets.share();
    }

    private double forecastOfSets() {
        return Math.max(bySets.forecast(), UNFINISHED * (double) bySets.effort());
    }

    @Override
    public double lowerBound() {
        return Math.max(bySets.lowerBound(), twoEnded.lowerBound());
    }

    @Override
    public long effort() {
        return bySets.effort() + twoEnded.effort();
    }

    @Override
    public Optional<Candidate> step(Candidate best, double cutoff, long allowance) {
        // The table pays only on hard problems, so it waits until it is a small part of the effort, spent and to come.
        double hard = 3 * tableEffort;
        if ((double) effort() > hard
                && twoEnded.forecast() > hard
                && forecastOfSets() - (double) bySets.effort() > hard) {
            twoEnded.beginAgainWithIdealPrefixes();
            tableEffort = Double.POSITIVE_INFINITY;
        }
        double part = shareOfTwoEnded() / (shareOfTwoEnded() + shareOfSets());
        boolean isTwoEnded = part > 0 && (owed >= 0 || part == 1);
        Proof next = isTwoEnded ? twoEnded : bySets;
        long before = next.effort();
        Optional<Candidate> found = next.step(best, cutoff, 1 + (long) ((isTwoEnded ? part : 1) * (double) allowance));
        owed += (isTwoEnded ? part - 1 : part) * (double) (next.effort() - before);
        return found;
    }
}
