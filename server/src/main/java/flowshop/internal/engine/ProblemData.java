package flowshop.internal.engine;

import flowshop.model.Changeovers;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Problem;
import flowshop.model.StandardPenalty;
import flowshop.model.WorkingHours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem in arrays and look-up tables, whatever the order of its jobs. Safe on any thread. */
public class ProblemData {
    private static final long MAX_SETUP_PAIRS = 4_000_000;
    /** Costs are looked at in ten-thousandths. */
    private static final double FINEST_COST = 1e-4;

    public final Problem problem;
    public final int jobs;
    public final int machines;
    public final boolean hasCalendars;
    public final boolean hasSetups;
    public final boolean hasDeadlines;

    private final Set<Feature> features;
    protected final long[][] times;
    protected final long[] releases;
    private final long[] deadlines;
    private final CostFunction[] costFunctions;
    protected final int[] families;
    private final int[] familySizes;
    protected final @Nullable SetupMatrix[] setups;
    private final @Nullable MachineCalendar[] calendars;

    protected ProblemData(Problem problem, Set<Feature> features) {
        this.features = features;
        this.problem = problem;
        List<Job> all = problem.jobs();
        jobs = all.size();
        machines = problem.machines().size();
        times = all.stream().map(this::timesOf).toArray(long[][]::new);
        releases = all.stream().mapToLong(Job::release).toArray();
        deadlines = all.stream()
                .mapToLong(job -> job.deadline().orElse(CostFunction.NEVER))
                .toArray();
        costFunctions = all.stream().map(CostFunction::new).toArray(CostFunction[]::new);

        hasCalendars = features.contains(Feature.CALENDARS);
        hasSetups = features.contains(Feature.SETUPS);
        hasDeadlines = features.contains(Feature.DEADLINES);

        List<String> names = all.stream().map(Job::family).distinct().toList();
        Map<String, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size() + 1));
        families = all.stream()
                .mapToInt(job -> numbers.getOrDefault(job.family(), 0))
                .toArray();
        familySizes = new int[names.size() + 1];
        Arrays.stream(families).forEach(family -> familySizes[family]++);
        setups = setupMatrices(names);
        calendars = calendars();
    }

    private long[] timesOf(Job job) {
        return IntStream.range(0, machines).mapToLong(job::time).toArray();
    }

    private @Nullable SetupMatrix[] setupMatrices(List<String> names) {
        record SetupSource(
                Changeovers changeovers, @Nullable String initialFamily) {}
        List<SetupSource> sources = problem.machines().stream()
                .map(machine ->
                        new SetupSource(machine.changeovers(), machine.family().orElse(null)))
                .toList();
        long maxPairs = MAX_SETUP_PAIRS / sources.stream().distinct().count();
        Map<SetupSource, SetupMatrix> shared = new HashMap<>();
        @Nullable SetupMatrix[] tables = new SetupMatrix[machines];
        for (int machine = 0; machine < machines; machine++) {
            SetupSource own = sources.get(machine);
            if (own.changeovers.longest() > 0 || own.changeovers.forbidsAny()) {
                tables[machine] = shared.computeIfAbsent(
                        own, unused -> new SetupMatrix(own.changeovers, own.initialFamily, names, maxPairs));
            }
        }
        return tables;
    }

    private @Nullable MachineCalendar[] calendars() {
        Map<WorkingHours, MachineCalendar> shared = new HashMap<>();
        @Nullable MachineCalendar[] tables = new MachineCalendar[machines];
        for (int machine = 0; machine < machines; machine++) {
            WorkingHours hours = problem.machines().get(machine).hours();
            if (!hours.isAlwaysOpen()) {
                tables[machine] = shared.computeIfAbsent(hours, unused -> new MachineCalendar(hours));
            }
        }
        return tables;
    }

    /** Not a copy. */
    public Set<Feature> features() {
        return features;
    }

    /** Whether every feature of the problem is among these. */
    public boolean hasOnly(Set<Feature> supported) {
        return supported.containsAll(features);
    }

    /** When {@code work} ends on a machine if it may begin at {@code time}. */
    public long finish(int machine, long time, long work) {
        MachineCalendar calendar = calendars[machine];
        return calendar == null ? time + work : calendar.finish(time, work);
    }

    /** How long a machine has been open by this time. */
    public long openTime(int machine, long time) {
        MachineCalendar calendar = calendars[machine];
        return calendar == null ? time : calendar.openTime(time);
    }

    public List<WorkingHours> distinctHours() {
        return problem.machines().stream().map(Machine::hours).distinct().toList();
    }

    /** No sequence gives the job a shorter setup on the machine. Slow: keep the answer. */
    public long minSetupTime(int machine, int job) {
        SetupMatrix matrix = setups[machine];
        return matrix == null ? 0 : matrix.minInto(families[job], familySizes[families[job]] > 1);
    }

    /** No setup into the job's family from another is shorter on the machine. Slow: keep the answer. */
    public long minFamilySetupTime(int machine, int job) {
        SetupMatrix matrix = setups[machine];
        return matrix == null ? 0 : matrix.minFromOthers(families[job]);
    }

    /** No setup on the machine is longer, by more than this, than the two with the job's family in between. */
    public long setupSavedBy(int machine, int job) {
        SetupMatrix matrix = setups[machine];
        return matrix == null ? 0 : matrix.savedBy(families[job]);
    }

    /** Families count from 1. In a state, 0 means that the machine has had no job, or has no setups. */
    public int family(int job) {
        return families[job];
    }

    /** With the initial state. */
    public int familyCount() {
        return familySizes.length;
    }

    /** By job: the jobs that it waits for. A new array. */
    public final int[][] predecessorLists() {
        return IntStream.range(0, jobs)
                .mapToObj(job -> unboxed(problem.predecessors(job)))
                .toArray(int[][]::new);
    }

    /** By job: the jobs in whose lists it stands. */
    public static int[][] reversed(int[][] before) {
        List<List<Integer>> behind = new ArrayList<>();
        Arrays.stream(before).forEach(unused -> behind.add(new ArrayList<>()));
        for (int job = 0; job < before.length; job++) {
            for (int earlier : before[job]) {
                behind.get(earlier).add(job);
            }
        }
        return behind.stream().map(ProblemData::unboxed).toArray(int[][]::new);
    }

    private static int[] unboxed(List<Integer> jobs) {
        return jobs.stream().mapToInt(Integer::intValue).toArray();
    }

    /** By machine, with {@link Job#SKIP}. Not a copy. */
    public long[] times(int job) {
        return times[job];
    }

    /** The sum of a job's processing times. */
    public long totalTime(int job) {
        return Arrays.stream(times[job]).filter(time -> time != Job.SKIP).sum();
    }

    /** By machine: the sum of its processing times. A new array. */
    public double[] workloads() {
        double[] workloads = new double[machines];
        for (long[] own : times) {
            Arrays.setAll(workloads, machine -> workloads[machine] + (double) Math.max(0, own[machine]));
        }
        return workloads;
    }

    public long release(int job) {
        return releases[job];
    }

    /** {@link CostFunction#NEVER} if it has none. */
    public long deadline(int job) {
        return deadlines[job];
    }

    public CostFunction costFunction(int job) {
        return costFunctions[job];
    }

    public double cost(int job, long completion) {
        return costFunctions[job].at(completion);
    }

    /** The job's cost, or infinity if it misses its deadline. */
    public double costOrMiss(int job, long completion) {
        return completion > deadlines[job] ? Double.POSITIVE_INFINITY : cost(job, completion);
    }

    /** Every setup time is a multiple of this many ticks; 0 if there are none. */
    public long setupGranularity() {
        return Arrays.stream(setups)
                .distinct()
                .mapToLong(matrix -> matrix == null ? 0 : matrix.granularity())
                .reduce(0, Ticks::gcd);
    }

    /** If every completion is a multiple of {@code timeUnit}, every total penalty is one of this; 0 if none is known. */
    public double costGranularity(long timeUnit) {
        long ticks = IntStream.range(0, jobs)
                .mapToLong(job -> costFunction(job).dueDate())
                .filter(time -> time != CostFunction.NEVER)
                .map(Math::abs)
                .reduce(timeUnit, Ticks::gcd);
        long unit = 0;
        for (int job = 0; job < jobs; job++) {
            CostFunction function = costFunction(job);
            double cap = Double.isFinite(function.cap()) ? function.cap() : 0;
            double rise = function.isAffine() ? function.slope() * (double) ticks : wholeUnitRate(job);
            for (double amount : new double[] {rise, function.fee(), cap}) {
                double whole = Math.rint(amount / FINEST_COST);
                if (Double.isNaN(amount) || whole > 1e12 || Math.abs(amount / FINEST_COST - whole) > 1e-15 * whole) {
                    return 0;
                }
                unit = Ticks.gcd(unit, (long) whole);
            }
        }
        return (double) unit / Math.rint(1 / FINEST_COST);
    }

    /** If the job costs min(cap, fee + a rate × a whole number): that rate. Otherwise not a number. */
    private double wholeUnitRate(int job) {
        return problem.jobs().get(job).penalty() instanceof StandardPenalty penalty
                        && penalty.roundsUp()
                        && penalty.grace() % penalty.unit() == 0
                        && penalty.exponent() == 1
                        && penalty.curve().isEmpty()
                ? penalty.rate()
                : Double.NaN;
    }
}
