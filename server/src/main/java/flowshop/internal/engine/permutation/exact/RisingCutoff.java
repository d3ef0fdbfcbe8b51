package flowshop.internal.engine.permutation.exact;

import flowshop.internal.engine.permutation.Candidate;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound where a proof is out of reach, by iterative deepening (Korf 1985). It runs the exact search with
 * a cutoff, the <em>threshold</em>, that is far below the incumbent. Each search that ends proves its threshold, and the
 * next gets a higher one.
 */
final class RisingCutoff {
    /** As a part of the incumbent's cost. */
    private static final double FIRST_RISE = 0.02;

    /** Each search should take about so many times the effort of the one before. */
    private static final double GROWTH = 3;

    /** One that takes so many times as much is given up for a lower threshold. */
    private static final double TOO_LONG = 12;

    /** About the effort of setting up a search, which each is taken to need at least. */
    private static final long SET_UP = 10_000_000;

    private final DoubleFunction<ExactSearch> searchBelow;
    private @Nullable ExactSearch search;
    private final long setUp;
    private double proven;
    private double rise = Double.NaN;
    private double threshold;
    private long lastEffort;
    private long endedEffort;

    /** By the last search that ended: how fast the logarithm of the effort grows with the threshold. */
    private double steepness;

    /** It goes on from a bound that is known. The function makes a search with a given cutoff. */
    RisingCutoff(double bound, DoubleFunction<ExactSearch> searchBelow) {
        this(bound, searchBelow, SET_UP);
    }

    RisingCutoff(double bound, DoubleFunction<ExactSearch> searchBelow, long setUp) {
        this.setUp = setUp;
        lastEffort = setUp;
        proven = bound;
        this.searchBelow = searchBelow;
    }

    /** No sequence costs less than the least of this, the last cutoff, and the sequences returned. */
    double lowerBound() {
        return search == null ? proven : Math.max(proven, Math.min(threshold, search.lowerBound()));
    }

    long effort() {
        return endedEffort + (search == null ? 0 : search.effort());
    }

    /** A rough estimate of the effort of a search with this threshold. */
    double forecast(double cutoff) {
        return (double) lastEffort * StrictMath.exp(steepness * Math.max(0, cutoff - proven));
    }

    /** Does at most about {@code allowance} of effort. The cutoff must be finite. */
    Optional<Candidate> step(double cutoff, long allowance) {
        ExactSearch now = search == null ? begin(cutoff) : search;
        threshold = Math.min(threshold, cutoff);
        Optional<Candidate> found = now.isFinished() ? Optional.empty() : now.step(threshold, allowance);
        long spent = setUp + now.effort();
        if (now.isFinished()) {
            double growth = Math.max(1.1, (double) spent / (double) lastEffort);
            steepness = StrictMath.log(growth) / rise;
            rise = Math.max(rise / 2, Math.min(2 * rise, StrictMath.log(GROWTH) / steepness));
            lastEffort = spent;
            proven = threshold < cutoff ? threshold : Double.POSITIVE_INFINITY;
            end(spent);
        } else if ((double) spent > TOO_LONG * (double) lastEffort) {
            proven = lowerBound();
            steepness = StrictMath.log(TOO_LONG) / rise;
            rise /= 3;
            // Some searches are long at any threshold, as where many sequences share one bound.
            lastEffort *= 2;
            end(spent);
        }
        return found;
    }

    private ExactSearch begin(double cutoff) {
        rise = Double.isNaN(rise) ? FIRST_RISE * cutoff : rise;
        threshold = Math.min(cutoff, proven + rise);
        search = searchBelow.apply(threshold);
        return search;
    }

    private void end(long spent) {
        endedEffort += spent;
        search = null;
    }
}
