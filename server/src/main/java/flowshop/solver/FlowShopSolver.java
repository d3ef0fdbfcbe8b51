package flowshop.solver;

import flowshop.internal.engine.Feature;
import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.DispatchRules;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Granularity;
import flowshop.internal.engine.permutation.Technique;
import flowshop.internal.engine.permutation.bound.RootBound;
import flowshop.internal.engine.permutation.exact.ExactSearch;
import flowshop.internal.engine.permutation.search.AutoSearch;
import flowshop.internal.engine.permutation.search.Enumeration;
import flowshop.model.Evaluator;
import flowshop.model.Goal;
import flowshop.model.Job;
import flowshop.model.Problem;
import flowshop.model.Schedule;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run on a shop with one sequence. */
final class FlowShopSolver {
    /** About a fifth of a second. */
    private static final long TIE_EFFORT = 200_000_000;

    private final SolveOptions options;
    private final StopCondition stop;
    private final FlowShop shop;
    private final Incumbent<Candidate> incumbent;
    private @Nullable Clash clash;
    private @Nullable SearchTable searchTable;

    /** The time limit counts the making of the shop. */
    FlowShopSolver(Supplier<FlowShop> shopToSolve, SolveOptions options) {
        this.options = options;
        stop = new StopCondition(options.timeLimit(), options.stop());
        shop = shopToSolve.get();
        Problem problem = shop.problem;
        if (options.algorithm() == Algorithm.ENUMERATE && !Enumeration.fits(shop, options.timeLimit())) {
            throw new EnumerationRefusedException(shop.freeJobs().length, Enumeration.sequences(shop));
        }
        Candidate first = options.algorithm() == Algorithm.LEXICOGRAPHIC
                ? LexicographicSearch.trial(shop)
                : DispatchRules.best(shop);
        Schedule start = options.start(problem);
        if (start != null) {
            first = Candidate.of(shop, shop.aroundPins(start.sequence()))
                    .orBetter(Candidate.of(shop, shop.arranged(start.sequence())))
                    .orBetter(first);
        }
        incumbent = new Incumbent<>(
                first, best -> Evaluator.evaluate(problem, best.sequence()), Granularity.ofCosts(shop), options, stop);
    }

    Result solve(WorkerPool workers) {
        incumbent.report();
        incumbent.bound(RootBound.of(shop, incumbent.cutoff(), stop));
        if (incumbent.status() == Status.UNKNOWN && shop.freeJobs().length > ClashFinder.SEARCH_ABOVE_JOBS) {
            clash = clashFinder(workers).search().orElse(null);
            if (clash != null) {
                incumbent.bound(Double.POSITIVE_INFINITY);
            }
        }
        if (options.algorithm() == Algorithm.AUTO && shop.freeJobs().length < 2) {
            incumbent.proveBest();
        } else if (incumbent.status() != Status.INFEASIBLE) {
            switch (options.algorithm()) {
                case AUTO -> new AutoSearch(shop, incumbent, budget(workers), workers, stop).run();
                case ENUMERATE -> new Enumeration(shop, incumbent, stop).run();
                case LEXICOGRAPHIC ->
                    searchTable = new LexicographicSearch(shop, incumbent, stop, options.trace()).run();
            }
        }
        if (shop.minimisesMakespan && options.algorithm() != Algorithm.ENUMERATE) {
            lowerPenalty(workers);
        }
        if (incumbent.status() == Status.INFEASIBLE && clash == null) {
            clash = clashFinder(workers).explain();
        }
        return incumbent.result(shop.problem.goal(), clash, searchTable);
    }

    private AutoSearch.SearchBudget budget(WorkerPool workers) {
        return new AutoSearch.SearchBudget(
                options.effortLimit().orElse(Long.MAX_VALUE),
                options.effortLimit().orElse(options.timeLimit().toNanos() * workers.size()),
                options.memoryLimit(),
                options.seed());
    }

    /** Breaks ties in the makespan: it becomes every job's deadline in a short search for the least penalty. */
    private void lowerPenalty(WorkerPool workers) {
        Candidate best = incumbent.best();
        if (!best.isFeasible()
                || shop.freeJobs().length < 2
                || stop.withoutTimeLimit().isMet()) {
            return;
        }
        List<Job> jobs = shop.problem.jobs().stream()
                .map(job -> job.toBuilder()
                        .deadline(Math.min(best.makespan(), job.deadline().orElse(Long.MAX_VALUE)))
                        .build())
                .toList();
        Set<Feature> tiedFeatures = EnumSet.copyOf(shop.features());
        tiedFeatures.remove(Feature.MAKESPAN);
        tiedFeatures.add(Feature.DEADLINES);
        FlowShop tied = new FlowShop(
                Problem.builder(shop.problem.machines(), jobs)
                        .goal(Goal.PENALTY)
                        .build(),
                tiedFeatures);
        Incumbent<Candidate> cheapest = new Incumbent<>(
                Candidate.of(tied, best.sequence()),
                tie -> Evaluator.evaluate(tied.problem, tie.sequence()),
                Granularity.ofCosts(tied),
                SolveOptions.builder().build(),
                stop);
        long effort = Math.min(TIE_EFFORT, options.effortLimit().orElse(TIE_EFFORT));
        AutoSearch.SearchBudget budget =
                new AutoSearch.SearchBudget(effort, effort, options.memoryLimit(), options.seed());
        new AutoSearch(tied, cheapest, budget, workers, stop).run();
        incumbent.offer(Candidate.of(shop, cheapest.best().sequence()));
    }

    private ClashFinder clashFinder(WorkerPool workers) {
        return new ClashFinder(
                shop.problem,
                Technique.CLASH_RELAXATION.isValidFor(shop),
                relaxed -> impossible(relaxed, workers),
                stop);
    }

    /** Whether a short search proves that a problem has no sequence. */
    private boolean impossible(Problem relaxed, WorkerPool workers) {
        FlowShop shop = this.shop.with(relaxed);
        if (DispatchRules.best(shop).isFeasible()) {
            return false;
        }
        int free = shop.freeJobs().length;
        if (free < 2 || RootBound.of(shop, Double.POSITIVE_INFINITY, stop) == Double.POSITIVE_INFINITY) {
            return true;
        }
        if (free > ExactSearch.MAX_FREE_JOBS) {
            return false;
        }
        ExactSearch search = new ExactSearch(
                shop, Double.POSITIVE_INFINITY, workers, stop, Math.min(ClashFinder.MAX_MEMORY, options.memoryLimit()));
        while (!search.isFinished() && search.effort() < ClashFinder.EFFORT_PER_PROOF && !stop.isMet()) {
            Optional<Candidate> found = search.step(Double.POSITIVE_INFINITY, ClashFinder.EFFORT_PER_PROOF / 8);
            if (found.isPresent()) {
                return false;
            }
        }
        return search.isFinished();
    }
}
