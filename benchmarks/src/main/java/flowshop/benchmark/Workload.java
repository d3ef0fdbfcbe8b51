package flowshop.benchmark;

import flowshop.benchmark.Generated.Kind;
import flowshop.model.Changeovers;
import flowshop.model.Goal;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Problem;
import flowshop.model.StandardPenalty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Problems of one kind for the {@link PartsTable}, and what is measured on them. */
enum Workload {
    SMALL("14 × 10", Measure.TIME, 6, new Shape(14, 10, 0.4, Kind.LINEAR)),
    TEN_MACHINES("18 × 10", Measure.TIME, 4, new Shape(18, 10, 0.6, Kind.LINEAR)),
    MEDIUM("24 × 5", Measure.TIME, 4, new Shape(24, 5, 0.6, Kind.LINEAR)),
    SHORT_TIMES("20 × 5, times of 1 to 5", Measure.TIME, 5, new Shape(20, 5, 0.6, Kind.LINEAR), Workload::coarse),
    LOOSE("60 × 5, few late", Measure.TIME, 3, new Shape(60, 5, 0.2, Kind.LINEAR)),
    LONG_ROUTE("19 × 12, few late", Measure.TIME, 3, new Shape(19, 12, 0.2, Kind.LINEAR)),
    SHIFTS("18 × 5, shifts", Measure.TIME, 5, new Shape(18, 5, 0.6, Kind.SHIFTS)),
    CHANGEOVERS("15 × 5, changeovers", Measure.TIME, 4, new Shape(15, 5, 0.6, Kind.CHANGEOVERS)),
    FEES("28 × 3, fees only", Measure.TIME, 4, new Shape(28, 3, 0.6, Kind.LINEAR), Workload::feesOnly),
    ONE_DATE("1,000 × 1, fees, one due date", Measure.TIME, 2, new Shape(1000, 1, 0.6, Kind.LINEAR), Workload::oneDate),
    CHAINS("18 × 5, with After", Measure.TIME, 6, new Shape(18, 5, 0.4, Kind.LINEAR), Workload::chained),
    KINDS("30 × 5 of 3 kinds", Measure.TIME, 3, new Shape(30, 5, 0.6, Kind.LINEAR), Workload::ofThreeKinds),
    RUSH("100 × 5, 10 with a due date", Measure.TIME, 3, new Shape(100, 5, 0.6, Kind.LINEAR), Workload::fewDue),
    ONE_MACHINE("50 × 1", Measure.TIME, 6, new Shape(50, 1, 0.6, Kind.LINEAR)),
    ALL_LATE("200 × 1, all late", Measure.TIME, 2, new Shape(200, 1, 1.5, Kind.LINEAR)),
    MAKESPAN("16 × 8, makespan", Measure.TIME, 5, new Shape(16, 8, 0.6, Kind.LINEAR), Workload::forMakespan),
    MAKESPAN_RULES(
            "12 × 5, makespan, shifts", Measure.TIME, 5, new Shape(12, 5, 0.6, Kind.SHIFTS), Workload::forMakespan),
    DEADLINES(
            "1,000 × 5, impossible deadlines", Measure.TIME, 1, new Shape(1000, 5, 0.6, Kind.LINEAR), Workload::rigid),
    FORBIDDEN("100 × 5, families cut off", Measure.TIME, 1, new Shape(100, 5, 0.6, Kind.LINEAR), Workload::cutOff),
    PAPER("10 × 5, the paper's search", Measure.TIME, 8, new Shape(10, 5, 0.4, Kind.LINEAR)),
    MANY_MACHINES("150 × 30", Measure.COST, 2, new Shape(150, 30, 0.4, Kind.LINEAR)),
    FEW_LATE("100 × 10, few late", Measure.COST, 2, new Shape(100, 10, 0.2, Kind.LINEAR)),
    LARGE_RULES("300 × 10, changeovers", Measure.COST, 2, new Shape(300, 10, 0.6, Kind.CHANGEOVERS)),
    LARGE_DEADLINES(
            "300 × 10, few late, one deadline",
            Measure.COST,
            3,
            new Shape(300, 10, 0.2, Kind.LINEAR),
            Workload::oneDeadline),
    LARGE_SHIFTS("300 × 10, few late, shifts", Measure.COST, 3, new Shape(300, 10, 0.2, Kind.SHIFTS)),
    LARGE_MAKESPAN("100 × 20, makespan", Measure.COST, 2, new Shape(100, 20, 0.6, Kind.LINEAR), Workload::forMakespan),
    OPEN_BOUND("40 × 10", Measure.BOUND, 2, new Shape(40, 10, 0.6, Kind.LINEAR)),
    SETUP_BOUND("40 × 5, changeovers", Measure.BOUND, 2, new Shape(40, 5, 0.6, Kind.CHANGEOVERS)),
    QUICK_BOUND(
            "5,000 × 200, released late",
            Measure.BOUND,
            1,
            new Shape(5000, 200, 0.2, Kind.NONLINEAR),
            Workload::releasedLate);

    /** Time to a proof, or the cost or the lower bound at the limit. */
    enum Measure {
        TIME,
        COST,
        BOUND
    }

    private record Shape(int jobs, int machines, double tightness, Kind kind) {}

    final String label;
    final Measure measure;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of immutable problems.
    final List<Problem> problems;

    Workload(String label, Measure measure, int count, Shape shape) {
        this(label, measure, count, shape, UnaryOperator.identity());
    }

    Workload(String label, Measure measure, int count, Shape shape, UnaryOperator<Problem> change) {
        this.label = label;
        this.measure = measure;
        double spread = shape.tightness == 0.2 ? 0.2 : 0.6;
        problems = IntStream.range(0, count)
                .mapToObj(seed -> new Generated(shape.jobs, shape.machines, shape.tightness, spread, shape.kind, seed))
                .map(Generated::problem)
                .map(change)
                .toList();
    }

    private static Problem withJobs(Problem problem, BiFunction<Job, Integer, Job.Builder> change) {
        List<Job> jobs = IntStream.range(0, problem.jobs().size())
                .mapToObj(
                        index -> change.apply(problem.jobs().get(index), index).build())
                .toList();
        return problem.with(problem.machines(), jobs);
    }

    private static long[] timesOf(Problem problem, Job job) {
        return IntStream.range(0, problem.machines().size())
                .mapToLong(job::time)
                .toArray();
    }

    private static Problem coarse(Problem problem) {
        return withJobs(problem, (job, index) -> {
            long[] times = timesOf(problem, job);
            Arrays.setAll(times, machine -> 1 + times[machine] / 20);
            return Job.builder(job.name(), times)
                    .due(job.due().orElseThrow() / 17)
                    .penalty(job.penalty());
        });
    }

    private static Problem feesOnly(Problem problem) {
        return withJobs(
                problem,
                (job, index) -> job.toBuilder()
                        .penalty(StandardPenalty.builder()
                                .rate(0)
                                .fee(1 + index % 10)
                                .build()));
    }

    private static Problem oneDate(Problem problem) {
        long due = problem.jobs().get(0).due().orElseThrow();
        return withJobs(feesOnly(problem), (job, index) -> job.toBuilder().due(due));
    }

    /** Every third job waits for the one before it. */
    private static Problem chained(Problem problem) {
        return withJobs(
                problem, (job, index) -> job.toBuilder().after(index % 3 == 1 ? List.of("J" + index) : List.of()));
    }

    private static Problem ofThreeKinds(Problem problem) {
        return withJobs(problem, (job, index) -> {
            Job kind = problem.jobs().get(index % 3);
            return Job.builder(job.name(), timesOf(problem, kind))
                    .due(job.due().orElseThrow())
                    .penalty(kind.penalty());
        });
    }

    private static Problem fewDue(Problem problem) {
        return withJobs(
                problem,
                (job, index) -> job.toBuilder().due(index < 10 ? job.due().orElseThrow() / 10 : 1_000_000));
    }

    /** Every tenth job is released on its due date. */
    private static Problem releasedLate(Problem problem) {
        return withJobs(
                problem,
                (job, index) ->
                        job.toBuilder().release(index % 10 == 0 ? job.due().orElseThrow() : 0));
    }

    /** One deadline for all, which leaves each job 45 of the 50 minutes that it needs on average. */
    private static Problem rigid(Problem problem) {
        return withJobs(
                problem,
                (job, index) -> job.toBuilder().deadline(45L * problem.jobs().size()));
    }

    /** It is always met, but leaves the search to annealing. */
    private static Problem oneDeadline(Problem problem) {
        return withJobs(problem, (job, index) -> index == 0 ? job.toBuilder().deadline(1_000_000) : job.toBuilder());
    }

    private static Problem cutOff(Problem problem) {
        List<Machine> machines = new ArrayList<>(problem.machines());
        Changeovers apart =
                Changeovers.builder().forbid("A", "B").forbid("B", "A").build();
        machines.set(0, machines.get(0).withChangeovers(apart));
        return withJobs(
                problem.with(machines, problem.jobs()),
                (job, index) -> job.toBuilder().family(index % 2 == 0 ? "A" : "B"));
    }

    private static Problem forMakespan(Problem problem) {
        return Problem.builder(problem.machines(), problem.jobs())
                .goal(Goal.MAKESPAN)
                .build();
    }
}
