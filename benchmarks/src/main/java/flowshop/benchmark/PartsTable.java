package flowshop.benchmark;

import flowshop.benchmark.Workload.Measure;
import flowshop.internal.engine.permutation.Technique;
import flowshop.model.Goal;
import flowshop.model.Problem;
import flowshop.model.Schedule;
import flowshop.solver.Algorithm;
import flowshop.solver.Result;
import flowshop.solver.SolverWithout;
import flowshop.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What each technique of the engine for one sequence earns: the same runs with it and without it. */
final class PartsTable {
    private static final double SECONDS = 2;
    private static final double LONG_SECONDS = 10;
    private static final double WARM_UP_SECONDS = 0.3;
    private static final double SHORT_SECONDS = 0.3;
    private static final int MOST_REPEATS = 3;

    private PartsTable() {}

    /** A geometric mean over a workload. A run with no proof counts as the limit. */
    private record Outcome(double figure, long unproven) {}

    /** The problems that a technique is meant for; none if it cannot be measured by switching it off alone. */
    private static List<Workload> workloadsOf(Technique technique) {
        return switch (technique) {
            case ASSIGNMENT_BOUND -> List.of(Workload.SMALL);
            case BASIC_COMPLETIONS -> List.of(Workload.SMALL);
            case DOMINANCE, DELAY_DOMINANCE -> List.of(Workload.CHANGEOVERS, Workload.MEDIUM);
            case KNAPSACK_BOUND -> List.of(Workload.ONE_DATE);
            case SINGLE_JOB_BOUND -> List.of(Workload.QUICK_BOUND);
            case SMITH_BOUND -> List.of(Workload.ALL_LATE);
            case DEADLINE_CHECK -> List.of(Workload.DEADLINES);
            case ORDER_CHECK -> List.of(Workload.FORBIDDEN);
            case MAKESPAN_BOUND -> List.of(Workload.MAKESPAN_RULES);
            case LAGRANGIAN_BOUND -> List.of(Workload.MEDIUM);
            case TUNED_MULTIPLIERS, LAGRANGIAN_BRANCHING -> List.of(Workload.TEN_MACHINES);
            case SETUP_PATHS -> List.of(Workload.SETUP_BOUND);
            case RISING_CUTOFF -> List.of(Workload.OPEN_BOUND);
            case OWN_CALENDARS -> List.of(Workload.SHIFTS);
            case EXACT_TIME_GRID -> List.of(Workload.SHORT_TIMES);
            case COST_GRANULARITY -> List.of(Workload.FEES);
            case AWAITED_TIGHTENING -> List.of(Workload.CHAINS);
            case IDENTICAL_JOBS -> List.of(Workload.KINDS);
            case JOB_REMOVAL -> List.of(Workload.RUSH);
            case TWO_ENDED_COSTS -> List.of(Workload.LOOSE);
            case IDEAL_PREFIXES -> List.of(Workload.LONG_ROUTE);
            case TWO_ENDED_MAKESPAN -> List.of(Workload.MAKESPAN);
            case BACKWARD_SEARCH, EMMONS_RULE, ELMAGHRABY_LEMMA -> List.of(Workload.ONE_MACHINE);
            case GUPTA_THEOREM -> List.of(Workload.PAPER);
            case BASIC_TIMING -> List.of(Workload.LOOSE);
            case INSERTION_KERNEL -> List.of(Workload.FEW_LATE);
            case MAKESPAN_KERNEL -> List.of(Workload.LARGE_MAKESPAN);
            case BEAM_SEARCH -> List.of(Workload.MANY_MACHINES, Workload.LARGE_RULES);
            case BATCH_SCORING -> List.of(Workload.MANY_MACHINES);
            case SUFFIX_BOUND -> List.of(Workload.LARGE_SHIFTS);
            case TANGENT_BOUND -> List.of(Workload.LARGE_DEADLINES);
            // Other techniques are built on the first two. The last names the jobs in a clash, and saves nothing.
            case GENERAL_COMPLETIONS, MAKESPAN_PATHS, CLASH_RELAXATION -> List.of();
        };
    }

    static void print(DataSets data) {
        MarkdownTable.heading("switched off", "problems", "with it", "without it");
        for (Technique technique : Technique.values()) {
            if (data.wants(technique.name())) {
                workloadsOf(technique).forEach(workload -> compare(technique, workload));
            }
        }
    }

    /** The runs alternate, so that both kinds find the code equally far compiled. */
    private static void compare(Technique technique, Workload workload) {
        run(workload, workload.problems.get(0), Set.of(), WARM_UP_SECONDS);
        run(workload, workload.problems.get(0), Set.of(technique), WARM_UP_SECONDS);
        List<Result> with = new ArrayList<>();
        List<Result> without = new ArrayList<>();
        for (Problem problem : workload.problems) {
            with.add(quickest(workload, problem, Set.of()));
            without.add(quickest(workload, problem, Set.of(technique)));
        }
        Outcome on = outcome(workload, with);
        MarkdownTable.row(
                "`" + technique + "`",
                workload.label,
                figure(workload, on),
                change(workload, on, outcome(workload, without)));
    }

    /** Short runs are repeated, as they vary most. */
    private static Result quickest(Workload workload, Problem problem, Set<Technique> switchedOff) {
        Result quickest = run(workload, problem, switchedOff, workload == Workload.LONG_ROUTE ? LONG_SECONDS : SECONDS);
        for (int repeats = 0; repeats < MOST_REPEATS && (repeats + 1) * seconds(quickest) < SHORT_SECONDS; repeats++) {
            Result again = run(workload, problem, switchedOff, SECONDS);
            quickest = seconds(again) < seconds(quickest) ? again : quickest;
        }
        return quickest;
    }

    private static Outcome outcome(Workload workload, List<Result> results) {
        double logs = 0;
        for (int at = 0; at < results.size(); at++) {
            Result result = results.get(at);
            logs += Math.log(
                    switch (workload.measure) {
                        case TIME -> seconds(result);
                        case COST ->
                            cost(workload.problems.get(at), result.schedule().orElseThrow());
                        case BOUND -> result.lowerBound();
                    });
        }
        long unproven = results.stream()
                .filter(result -> result.status() != Status.OPTIMAL && result.status() != Status.INFEASIBLE)
                .count();
        return new Outcome(Math.exp(logs / results.size()), unproven);
    }

    private static double seconds(Result result) {
        return (double) result.elapsed().toNanos() / 1e9;
    }

    private static Result run(Workload workload, Problem problem, Set<Technique> switchedOff, double seconds) {
        Algorithm algorithm = workload == Workload.PAPER ? Algorithm.LEXICOGRAPHIC : Algorithm.AUTO;
        return SolverWithout.solve(
                problem,
                switchedOff,
                Trial.options(seconds).algorithm(algorithm).build());
    }

    private static double cost(Problem problem, Schedule schedule) {
        return problem.goal() == Goal.MAKESPAN ? (double) schedule.makespan() : schedule.totalPenalty();
    }

    private static String figure(Workload workload, Outcome outcome) {
        return workload.measure == Measure.TIME
                ? MarkdownTable.seconds(outcome.figure) + unproven(workload, outcome)
                : MarkdownTable.number(outcome.figure);
    }

    private static String change(Workload workload, Outcome with, Outcome without) {
        double ratio = without.figure / with.figure;
        return switch (workload.measure) {
            case TIME -> String.format(Locale.ROOT, "%.1f × the time", ratio) + unproven(workload, without);
            case COST -> String.format(Locale.ROOT, "cost %+.1f%%", 100 * (ratio - 1));
            case BOUND -> String.format(Locale.ROOT, "bound %+.1f%%", 100 * (ratio - 1));
        };
    }

    private static String unproven(Workload workload, Outcome outcome) {
        return outcome.unproven == 0 ? "" : "; " + outcome.unproven + " of " + workload.problems.size() + " unproven";
    }
}
