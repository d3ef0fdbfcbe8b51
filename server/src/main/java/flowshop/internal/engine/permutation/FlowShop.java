package flowshop.internal.engine.permutation;

import flowshop.internal.engine.Feature;
import flowshop.internal.engine.ProblemData;
import flowshop.internal.engine.SetupMatrix;
import flowshop.internal.engine.Ticks;
import flowshop.model.Job;
import flowshop.model.Problem;
import flowshop.model.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Times sequences in a permutation flow shop: the fast counterpart of the plain evaluator. Safe on any thread.
 *
 * <p>A <em>state</em> is {@link #width} longs: when each machine is free; with setups, each machine's last family; under
 * makespan, the latest completion; with precedence, the completions that {@link JobPrecedence} keeps. Every search
 * assumes that the state and the job alone decide the job's completion, so a rule that needs more must add it to the
 * state. The exception is a job that stands before one that it waits for: from there on, times are only lower bounds,
 * and {@link Candidate} has the true ones. Positions count from 0.
 */
public final class FlowShop extends ProblemData {
    public static final int FREE = -1;

    public final boolean hasLags;
    public final boolean hasPrecedence;
    public final boolean hasForbiddenSetups;
    public final boolean hasFamilies;
    public final boolean minimisesMakespan;
    public final JobPrecedence precedence;

    /** Where the families end in a state. Under makespan, the latest completion stands here. */
    public final int familiesEnd;
    /** Where the completions of {@link JobPrecedence} begin in a state. What stands before is a <em>short state</em>. */
    public final int shortWidth;

    public final int width;
    /** Heuristics count a forbidden setup, or a job too far ahead, like so many ticks past a deadline. */
    public final double ticksPerBreach;

    final Set<Technique> switchedOff;
    private final boolean basicTiming;
    private final long[][] lags;
    private final int[] pinnedAt;
    private final int[] freeJobs;

    public FlowShop(Problem problem) {
        this(problem, Feature.of(problem));
    }

    /** The features must include all that the problem has. */
    public FlowShop(Problem problem, Set<Feature> features) {
        this(problem, features, Set.of());
    }

    /** Techniques are switched off only to measure what they earn. */
    public FlowShop(Problem problem, Set<Feature> features, Set<Technique> switchedOff) {
        super(problem, features);
        this.switchedOff = switchedOff;
        basicTiming = Technique.BASIC_TIMING.isValidFor(this);
        hasLags = features.contains(Feature.TIME_LAGS);
        hasPrecedence = features.contains(Feature.PRECEDENCE);
        hasForbiddenSetups = features.contains(Feature.FORBIDDEN_SETUPS);
        hasFamilies = hasSetups || hasForbiddenSetups;
        minimisesMakespan = features.contains(Feature.MAKESPAN);
        long[] none = new long[machines];
        lags = problem.jobs().stream().map(job -> hasLags ? lagsOf(job) : none).toArray(long[][]::new);
        precedence = new JobPrecedence(this);
        familiesEnd = hasFamilies ? 2 * machines : machines;
        shortWidth = familiesEnd + (minimisesMakespan ? 1 : 0);
        width = shortWidth + precedence.width;
        ticksPerBreach = 1 + Arrays.stream(workloads()).sum() / jobs;
        pinnedAt = new int[jobs];
        Arrays.fill(pinnedAt, FREE);
        IntStream.range(0, jobs).filter(this::isPinned).forEach(job -> pinnedAt[pinOf(job)] = job);
        freeJobs = IntStream.range(0, jobs).filter(job -> !isPinned(job)).toArray();
        if (hasPrecedence) {
            // No schedule changes, but every bound that knows release dates gains.
            long[] start = start();
            for (int job : problem.predecessorsFirst(IntStream.range(0, jobs).toArray())) {
                releases[job] = arrival(job, start, 0);
            }
        }
    }

    /** The same shop with only these jobs, numbered in this order. */
    public FlowShop only(int[] kept) {
        return with(problem.with(
                problem.machines(),
                IntStream.of(kept).mapToObj(problem.jobs()::get).toList()));
    }

    /** Another problem, with the same techniques switched off. */
    public FlowShop with(Problem other) {
        return new FlowShop(other, Feature.of(other), switchedOff);
    }

    private long[] lagsOf(Job job) {
        long[] own = new long[machines];
        for (Step step : job.steps()) {
            Step.Alternative only = step.alternatives().get(0);
            own[only.machine()] = only.waitAfter();
        }
        return own;
    }

    /** The state before the first job. */
    public long[] start() {
        long[] state = new long[width];
        for (int machine = 0; machine < machines; machine++) {
            state[machine] = problem.machines().get(machine).ready();
        }
        precedence.clear(state, shortWidth);
        return state;
    }

    public long append(long[] from, int job, long[] to) {
        return append(from, 0, job, to, 0);
    }

    /** Writes the state after {@code job}, and returns its completion. The two states may be the same slice. */
    public long append(long[] from, int fromAt, int job, long[] to, int toAt) {
        if (!hasPrecedence) {
            return appendShort(from, fromAt, job, releases[job], to, toAt);
        }
        long completion = appendShort(from, fromAt, job, arrival(job, from, fromAt), to, toAt);
        if (from != to || fromAt != toAt) {
            System.arraycopy(from, fromAt + shortWidth, to, toAt + shortWidth, precedence.width);
        }
        precedence.place(job, completion, to, toAt + shortWidth);
        return completion;
    }

    /** Like {@link #append}, on short states, for a job that may start at {@code arrival}. */
    public long appendShort(long[] from, int fromAt, int job, long arrival, long[] to, int toAt) {
        long completion = basicTiming
                ? appendBasic(from, fromAt, job, arrival, to, toAt)
                : appendGeneral(from, fromAt, job, arrival, to, toAt);
        if (minimisesMakespan) {
            to[toAt + familiesEnd] = Ticks.later(from[fromAt + familiesEnd], completion);
        }
        return completion;
    }

    private long appendBasic(long[] from, int fromAt, int job, long arrival, long[] to, int toAt) {
        long[] own = times[job];
        long time = arrival;
        for (int machine = 0; machine < own.length; machine++) {
            time = Ticks.later(time, from[fromAt + machine]) + own[machine];
            to[toAt + machine] = time;
        }
        return time;
    }

    private long appendGeneral(long[] from, int fromAt, int job, long arrival, long[] to, int toAt) {
        long[] own = times[job];
        long time = arrival;
        for (int machine = 0; machine < own.length; machine++) {
            long free = from[fromAt + machine];
            long family = hasFamilies ? from[fromAt + machines + machine] : 0;
            if (own[machine] != Job.SKIP) {
                SetupMatrix matrix = setups[machine];
                if (matrix != null) {
                    free = finish(machine, free, matrix.time((int) family, families[job]));
                    family = families[job];
                }
                free = finish(machine, Ticks.later(time, free), own[machine]);
                time = hasLags ? free + lags[job][machine] : free;
            }
            to[toAt + machine] = free;
            if (hasFamilies) {
                to[toAt + machines + machine] = family;
            }
        }
        return time;
    }

    /** When a job may start after a state; only a lower bound while a job that it waits for is not placed. */
    public long arrival(int job, long[] state, int at) {
        return hasPrecedence ? arrival(job, state, at, state, at + shortWidth) : releases[job];
    }

    /** The same for a short state, with the completions of {@link JobPrecedence} kept apart. */
    public long arrival(int job, long[] state, int at, long[] completions, int completionsAt) {
        long time = releases[job];
        for (int earlier : precedence.predecessors(job)) {
            long done = completions[completionsAt + precedence.slot(earlier)];
            time = Math.max(time, done == JobPrecedence.UNPLACED ? completionAlone(earlier, state, at) : done);
        }
        return time;
    }

    /** The job's completion if it goes next, needs no setup and waits for no job. No later position is earlier. */
    public long completionAlone(int job, long[] state, int at) {
        long[] own = times[job];
        long time = releases[job];
        for (int machine = 0; machine < own.length; machine++) {
            if (own[machine] != Job.SKIP) {
                time = finish(machine, Math.max(time, state[at + machine]), own[machine]) + lags[job][machine];
            }
        }
        return time;
    }

    /** By machine: the time lag after the job's operation; 0 where it has none. Not a copy. */
    public long[] lags(int job) {
        return lags[job];
    }

    /** The sum of a job's processing times and time lags. */
    public long length(int job) {
        return totalTime(job) + (hasLags ? Arrays.stream(lags[job]).sum() : 0);
    }

    /** Whether a sequence can go on with this job, as far as forbidden setups and precedence tell at once. */
    public boolean mayGoNext(int job, long[] state, int at) {
        return forbiddenSetups(job, state, at) == 0
                && (!hasPrecedence || precedence.mayGoNext(job, state, at + shortWidth));
    }

    /** On how many machines the job may not follow the family that a state holds. */
    public int forbiddenSetups(int job, long[] state, int at) {
        int count = 0;
        for (int machine = 0; hasForbiddenSetups && machine < machines; machine++) {
            if (times[job][machine] != Job.SKIP
                    && forbids(machine, (int) state[at + machines + machine], families[job])) {
                count++;
            }
        }
        return count;
    }

    /** Whether a machine may not go from one {@linkplain #family family} to the other. */
    public boolean forbids(int machine, int from, int to) {
        SetupMatrix matrix = setups[machine];
        return matrix != null && matrix.isForbidden(from, to);
    }

    /** The machines' setups, each table once. */
    List<SetupMatrix> distinctSetups() {
        return Arrays.stream(setups).filter(Objects::nonNull).distinct().toList();
    }

    /** About the effort of one {@link #append} with its cost. */
    public int appendEffort() {
        return 8 + machines * (hasCalendars ? 12 : basicTiming ? 2 : 5);
    }

    /** The job's setup on a machine after the family that a state holds for it. */
    public long setupTime(int machine, long[] state, int job) {
        return hasSetupsOn(machine) ? setupTime(machine, (int) state[machines + machine], job) : 0;
    }

    /** The job's setup on a machine after a {@linkplain #family family}. */
    public long setupTime(int machine, int family, int job) {
        SetupMatrix matrix = setups[machine];
        return matrix == null ? 0 : matrix.time(family, families[job]);
    }

    public boolean hasSetupsOn(int machine) {
        return setups[machine] != null;
    }

    /** The job pinned to a position, or {@link #FREE}. */
    public int pinnedAt(int position) {
        return pinnedAt[position];
    }

    /** The position that a job is pinned to, or {@link #FREE}. */
    public int pinOf(int job) {
        return problem.jobs().get(job).position().orElse(0) - 1;
    }

    public boolean isPinned(int job) {
        return pinOf(job) != FREE;
    }

    public boolean mayTake(int job, int position) {
        return pinnedAt[position] == FREE ? !isPinned(job) : pinnedAt[position] == job;
    }

    /** The jobs that are not pinned, in the problem's order. */
    public int[] freeJobs() {
        return freeJobs.clone();
    }

    public boolean hasPins() {
        return freeJobs.length < jobs;
    }

    /** The sequence with pinned jobs in their positions, and the free jobs in the order given. */
    public int[] aroundPins(int[] order) {
        int[] free = Arrays.stream(order).filter(job -> !isPinned(job)).toArray();
        int[] sequence = pinnedAt.clone();
        for (int position = 0, next = 0; position < jobs; position++) {
            if (sequence[position] == FREE) {
                sequence[position] = free[next++];
            }
        }
        return sequence;
    }

    /** Like {@link #aroundPins}, but with each job behind those that it waits for, wherever the pins allow that. */
    public int[] arranged(int[] order) {
        int[] plain = aroundPins(order);
        if (!hasPrecedence || precedence.isTopological(plain)) {
            return plain;
        }
        int[] putOff = aroundPins(problem.predecessorsFirst(plain));
        return precedence.isTopological(putOff)
                ? putOff
                : precedence
                        .sortedAroundPins(putOff, false)
                        .or(() -> precedence.sortedAroundPins(putOff, true))
                        .orElse(putOff);
    }
}
