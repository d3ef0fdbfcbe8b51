package flowshop.solver;

import flowshop.internal.engine.Feature;
import flowshop.internal.engine.WorkerPool;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.Technique;
import flowshop.model.Problem;
import java.util.Set;

/** Solves for one sequence with some techniques switched off, which the product itself does not offer. */
public final class SolverWithout {
    private SolverWithout() {}

    public static Result solve(Problem problem, Set<Technique> switchedOff, SolveOptions options) {
        try (WorkerPool workers = new WorkerPool(options.threads())) {
            return new FlowShopSolver(() -> new FlowShop(problem, Feature.of(problem), switchedOff), options)
                    .solve(workers);
        }
    }
}
