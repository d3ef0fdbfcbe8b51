package flowshop.solver;

import flowshop.internal.engine.Feature;
import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.presolve.FixedStart;
import flowshop.internal.engine.ties.TieSearch;
import flowshop.model.Evaluator;
import flowshop.model.Goal;
import flowshop.model.Job;
import flowshop.model.Plan;
import flowshop.model.Problem;
import flowshop.model.Schedule;
import flowshop.model.SecondGoal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the plan that best meets a problem's goal. Any number of runs may go on at once. */
public final class Solver {
    /** Of the limits, for fitting new jobs into the last plan, and again for the second goal. */
    private static final int SHARE_DIVISOR = 10;

    private static final Duration LEAST_TIME = Duration.ofMillis(1);
    /** About three seconds, for the engines' search for the soonest finish as a second goal. */
    private static final long FINISH_EFFORT = 3_000_000_000L;

    private Solver() {}

    /** Solves with the default options. */
    public static Result solve(Problem problem) {
        return solve(problem, SolveOptions.builder().build());
    }

    /**
     * Runs until the result is proven, the time is up, or the run is stopped.
     *
     * @throws AlgorithmRefusedException if one of the paper's algorithms was asked for, and the shop is not the paper's
     * @throws EnumerationRefusedException if complete enumeration was asked for and could not finish
     */
    public static Result solve(Problem problem, SolveOptions options) {
        return solve(problem, Feature.of(problem), options);
    }

    static Result solve(Problem problem, Set<Feature> features, SolveOptions options) {
        if (problem.overtaking() && options.algorithm() != Algorithm.AUTO) {
            throw new AlgorithmRefusedException("The paper's algorithms look for one sequence for all machines, but "
                    + whyNotOneSequence(features) + ". Choose the automatic algorithm.");
        }
        return FixedStart.of(problem)
                .map(start -> solveRest(problem, start, options))
                .orElseGet(() -> solveBothGoals(problem, features, options));
    }

    private static Result solveRest(Problem problem, FixedStart fixed, SolveOptions options) {
        SolveOptions.Builder forRest = options.toBuilder()
                .onBestPlan(ofRest -> options.planListener().accept(() -> fixed.inWhole(ofRest.get())));
        Schedule start = options.start(problem);
        if (start != null && problem.overtaking()) {
            forRest.startFrom(fixed.inRest(start.plan()));
        } else if (start != null) {
            forRest.startFrom(start.sequence());
        }
        Plan last = options.lastPlan();
        if (last != null) {
            forRest.lastPlan(fixed.inRest(last));
        }
        Result result = solveBothGoals(fixed.rest(), Feature.of(fixed.rest()), forRest.build());
        Schedule ofRest = result.schedule().orElse(null);
        if (ofRest == null) {
            return new Result(
                    result.status(),
                    null,
                    result.lowerBound(),
                    result.elapsed(),
                    result.clash().map(clash -> withOwnPins(problem, clash)).orElse(null),
                    result.searchTable().orElse(null));
        }
        Schedule whole = fixed.inWhole(ofRest);
        if (!whole.isFeasible()
                || whole.jobs().stream()
                        .anyMatch(job ->
                                job.completion() != ofRest.job(job.index()).completion())) {
            throw new IllegalStateException("The result failed its recheck with the work that is running or pinned");
        }
        return result.with(whole, problem.goal(), result.elapsed());
    }

    /** The rest of a problem may lack pins of steps, and may have pins that stand for running work. */
    private static Clash withOwnPins(Problem problem, Clash clash) {
        List<Integer> pins = IntStream.range(0, problem.jobs().size())
                .filter(index -> {
                    Job job = problem.jobs().get(index);
                    return (job.position().isPresent() && clash.pins().contains(index))
                            || job.steps().stream()
                                    .anyMatch(step -> step.position().isPresent());
                })
                .boxed()
                .toList();
        return new Clash(clash.deadlines(), pins);
    }

    private static Result solveBothGoals(Problem problem, Set<Feature> features, SolveOptions options) {
        if (options.secondGoal() == null && options.lastPlan() == null) {
            return solveGoal(problem, features, options);
        }
        StopCondition stop = new StopCondition(options.timeLimit(), options.stop());
        Duration share = options.timeLimit().dividedBy(SHARE_DIVISOR);
        long effort = options.effortLimit().orElse(Long.MAX_VALUE);
        TieSearch ties = new TieSearch(problem, options.secondGoal(), options.lastPlan(), options.seed());

        SolveOptions.Builder forGoal = options.toBuilder();
        Optional<Schedule> kept =
                ties.keepLastPlan(new TieSearch.Allowance(share, effort / SHARE_DIVISOR, options.stop(), () -> {}));
        if (kept.isPresent() && options.start(problem) == null) {
            startFrom(forGoal, problem, kept.get());
        }
        Result first = solveGoal(
                problem, features, forGoal.timeLimit(left(options, stop, share)).build());
        Schedule best = first.schedule().orElse(null);
        if (best == null) {
            return first;
        }

        Runnable report = reporter(problem, first, options, stop);
        if (options.secondGoal() == SecondGoal.MAKESPAN && problem.goal() != Goal.MAKESPAN && !stop.isMet()) {
            best = finishSoonest(
                    problem,
                    best,
                    options.toBuilder()
                            .timeLimit(left(options, stop, Duration.ZERO).dividedBy(2))
                            .onBestPlan(unused -> {})
                            .onProgress(unused -> report.run()));
        }
        best = ties.improve(
                best, new TieSearch.Allowance(left(options, stop, Duration.ZERO), effort, options.stop(), report));
        return first.with(best, problem.goal(), stop.elapsed());
    }

    private static Duration left(SolveOptions options, StopCondition stop, Duration reserve) {
        Duration left = options.timeLimit().minus(stop.elapsed()).minus(reserve);
        return left.compareTo(LEAST_TIME) < 0 ? LEAST_TIME : left;
    }

    private static SolveOptions.Builder startFrom(SolveOptions.Builder options, Problem problem, Schedule start) {
        return problem.overtaking() ? options.startFrom(start.plan()) : options.startFrom(start.sequence());
    }

    /** Goes on telling the listener where the goal stands, as the time passes. */
    private static Runnable reporter(Problem problem, Result first, SolveOptions options, StopCondition stop) {
        Schedule best = first.schedule().orElseThrow();
        double cost = problem.goal() == Goal.MAKESPAN ? (double) best.makespan() : best.totalPenalty();
        return () ->
                options.listener().accept(new Progress(OptionalDouble.of(cost), first.lowerBound(), stop.elapsed()));
    }

    /** The engines' soonest finish among the plans in which no job costs more than in this one. */
    private static Schedule finishSoonest(Problem problem, Schedule best, SolveOptions.Builder options) {
        Problem noDearer = TieSearch.withNoJobDearer(problem, best);
        long effort = Math.min(FINISH_EFFORT, options.build().effortLimit().orElse(FINISH_EFFORT));
        options.algorithm(Algorithm.AUTO).tolerance(0).effortLimit(effort);
        return solveGoal(
                        noDearer,
                        Feature.of(noDearer),
                        startFrom(options, problem, best).build())
                .schedule()
                .map(soonest -> problem.overtaking()
                        ? Evaluator.evaluate(problem, soonest.plan())
                        : Evaluator.evaluate(problem, soonest.sequence()))
                .filter(soonest -> soonest.makespan() < best.makespan())
                .orElse(best);
    }

    private static Result solveGoal(Problem problem, Set<Feature> features, SolveOptions options) {
        try (WorkerPool workers = new WorkerPool(options.threads())) {
            return problem.overtaking()
                    ? new JobShopSolver(problem, features, options, workers).solve()
                    : new FlowShopSolver(() -> new FlowShop(problem, features), options).solve(workers);
        }
    }

    private static String whyNotOneSequence(Set<Feature> features) {
        if (features.contains(Feature.ALTERNATIVE_MACHINES)) {
            return "this shop has a choice of machines";
        }
        return features.contains(Feature.OWN_ROUTES) ? "these jobs' routes differ" : "overtaking is allowed here";
    }
}
