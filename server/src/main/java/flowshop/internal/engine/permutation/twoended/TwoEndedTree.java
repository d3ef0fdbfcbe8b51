package flowshop.internal.engine.permutation.twoended;

import flowshop.internal.engine.Costs;
import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.permutation.Candidate;
import flowshop.internal.engine.permutation.FlowShop;
import flowshop.internal.engine.permutation.IdenticalJobs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thread's open nodes of the {@link TwoEndedSearch}. A node branches at the end whose children weigh less. */
final class TwoEndedTree {
    /** The most promising is pushed last. */
    private static final Comparator<Child> WORST_FIRST = Comparator.comparingDouble(Child::bound)
            .thenComparingDouble(Child::idleness)
            .reversed();

    private final FlowShop shop;
    private final IdenticalJobs identical;
    private final EndBounds bounds;
    private final Deque<Child> open = new ArrayDeque<>();
    private final Children front;
    private final Children back;
    /** By job: whether it is in the middle of the node that is being branched. */
    private final boolean[] inMiddle;

    private @Nullable Candidate found;
    private long effort;

    /**
     * The job at {@code index} in the parent's order goes to one end. The root has no such job.
     *
     * @param share an estimate of how much of the whole search lies below it
     */
    private record Child(PartialSequence parent, int index, End end, double bound, double idleness, double share) {}

    TwoEndedTree(FlowShop shop, IdenticalJobs identical) {
        this.shop = shop;
        this.identical = identical;
        bounds = shop.minimisesMakespan ? new MakespanEndBounds(shop) : new CostEndBounds(shop);
        front = new Children(shop.jobs);
        back = new Children(shop.jobs);
        inMiddle = new boolean[shop.jobs];
    }

    /** Only where the goal is a cost. */
    void use(IdealPrefixes prefixes) {
        ((CostEndBounds) bounds).use(prefixes);
    }

    void plantRoot() {
        open.push(new Child(bounds.root(), -1, End.FRONT, 0, 0, 1));
    }

    void clear() {
        open.clear();
    }

    int size() {
        return open.size();
    }

    /** Takes over every other open node of another tree, and leaves it at least one. */
    void takeFrom(TwoEndedTree other) {
        for (int left = other.size(), at = 0; at < left; at++) {
            (at % 2 == 1 ? open : other.open).addLast(other.open.removeFirst());
        }
    }

    double lowerBound() {
        return open.stream().mapToDouble(Child::bound).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** An estimate of how much of the whole search is open here. */
    double openShare() {
        return open.stream().mapToDouble(Child::share).sum();
    }

    long effort() {
        return effort + bounds.effort();
    }

    /** The best sequence of the last {@link #search}. */
    Optional<Candidate> found() {
        return Optional.ofNullable(found);
    }

    void search(double cutoff, long allowance, StopCondition stop) {
        found = null;
        double limit = cutoff;
        long until = effort() + allowance;
        for (int count = 1; !open.isEmpty() && effort() < until && (count % 64 != 0 || !stop.isMet()); count++) {
            Child child = open.pop();
            effort += 10;
            if (child.bound >= limit) {
                continue;
            }
            PartialSequence node = child.index < 0 ? child.parent : bounds.fix(child.parent, child.index, child.end);
            if (node.middleSize() > 0) {
                branch(node, child, limit);
                continue;
            }
            effort += 2L * shop.jobs * shop.appendEffort();
            Candidate complete = Candidate.of(shop, node.order());
            if (complete.isFeasible() && complete.cost() < limit) {
                found = complete;
                limit = Costs.justBelow(complete.cost());
            }
        }
    }

    private void branch(PartialSequence node, Child made, double limit) {
        barByRules(node);
        if (!bounds.bound(node, front, back, limit)) {
            return;
        }
        double atFront = weigh(node, End.FRONT, limit);
        double atBack = weigh(node, End.BACK, limit);
        End end = atFront < atBack ? End.FRONT : End.BACK;
        Children chosen = end == End.FRONT ? front : back;
        List<Child> children = new ArrayList<>();
        for (int index = node.from(); index < node.to(); index++) {
            double bound = Math.max(made.bound, chosen.bounds[index]);
            if (bound < limit) {
                double share = made.share * weight(end, chosen.bounds[index], limit) / Math.min(atFront, atBack);
                children.add(new Child(node, index, end, bound, chosen.idleness[index], share));
            }
        }
        children.sort(WORST_FIRST);
        children.forEach(open::push);
    }

    private double weigh(PartialSequence node, End end, double limit) {
        Children children = end == End.FRONT ? front : back;
        double weight = 0;
        for (int index = node.from(); index < node.to(); index++) {
            weight += children.bounds[index] < limit ? weight(end, children.bounds[index], limit) : 0;
        }
        return weight;
    }

    private double weight(End end, double bound, double limit) {
        return Double.isFinite(limit) ? bounds.weight(end, limit - bound) : 1;
    }

    /** Starts each child's bound at 0, or at infinity if its job may not go to that end. */
    private void barByRules(PartialSequence node) {
        for (int index = 0; index < shop.jobs; index++) {
            inMiddle[node.order()[index]] = index >= node.from() && index < node.to();
        }
        for (int index = node.from(); index < node.to(); index++) {
            int job = node.order()[index];
            boolean mayGoFirst = mayTake(job, node.position(End.FRONT))
                    && noneInMiddle(identical.before(job))
                    && shop.mayGoNext(job, node.head(), 0);
            boolean mayGoLast = mayTake(job, node.position(End.BACK))
                    && noneInMiddle(identical.behind(job))
                    && (shop.precedence.allowsInversions || noneInMiddle(shop.precedence.successors(job)));
            front.bounds[index] = mayGoFirst ? 0 : Double.POSITIVE_INFINITY;
            back.bounds[index] = mayGoLast ? 0 : Double.POSITIVE_INFINITY;
        }
    }

    private boolean mayTake(int job, int position) {
        return !shop.hasPins() || shop.mayTake(job, position);
    }

    private boolean noneInMiddle(int[] jobs) {
        for (int job : jobs) {
            if (inMiddle[job]) {
                return false;
            }
        }
        return true;
    }
}
