package flowshop.benchmark;

import flowshop.benchmark.Generated.Kind;
import flowshop.benchmark.GeneratedShop.Layout;
import flowshop.benchmark.GeneratedShop.Rules;
import flowshop.solver.Solver;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Prints the named tables to standard output, and each run to standard error. */
public final class Benchmark {
    private static final Map<String, Consumer<DataSets>> TABLES = Map.ofEntries(
            Map.entry("proofs", ProofTables::proofs),
            Map.entry("loose", ProofTables::loose),
            Map.entry("reach", ProofTables::reach),
            Map.entry("cold", ProofTables::cold),
            Map.entry("parts", PartsTable::print),
            Map.entry("growth", QualityTables::growth),
            Map.entry("cp-sat", ProofTables::againstCpSat),
            Map.entry("taillard", ProofTables::taillard),
            Map.entry("wt40", ProofTables::wt40),
            Map.entry("paper", ProofTables::paper),
            Map.entry("vallada", QualityTables::vallada),
            Map.entry("changeovers", QualityTables::changeovers),
            Map.entry("peers", QualityTables::peers),
            Map.entry("bound", QualityTables::bound),
            Map.entry("rules", QualityTables::rules),
            Map.entry("shops", ShopQualityTables::shops),
            Map.entry("shop-peers", ShopQualityTables::peers),
            Map.entry("hybrid", ShopQualityTables::hybrid),
            Map.entry("brandimarte", ShopQualityTables::brandimarte),
            Map.entry("parallel-wt", ShopQualityTables::parallel),
            Map.entry("shop-bound", ShopQualityTables::bound),
            Map.entry("small-shops", ShopProofTables::againstCpSat),
            Map.entry("tiny-shops", ShopProofTables::tiny),
            Map.entry("large-shop", LargeShopTable::print),
            Map.entry("kernel", SpeedTables::kernel),
            Map.entry("moves", SpeedTables::moves),
            Map.entry("scale", SpeedTables::scale),
            Map.entry("start-up", SpeedTables::startUp),
            Map.entry("what-if", ServerTables::whatIf),
            Map.entry("idle-memory", ServerTables::idleMemory),
            Map.entry("foreground", ServerTables::foreground),
            Map.entry("records", Records::check));

    private Benchmark() {}

    public static void main(String[] args) {
        if (args.length < 2) {
            usage();
        }
        warmUp();
        for (int at = 1; at < args.length; at++) {
            String[] parts = args[at].split(":", 2);
            TABLES.getOrDefault(parts[0], unused -> usage())
                    .accept(new DataSets(Path.of(args[0]), Pattern.compile(parts.length > 1 ? parts[1] : "")));
        }
    }

    static Path root() {
        return Path.of(System.getProperty("flowshop.root", "."));
    }

    /** Lets the JIT compile the solver, as it has in a server that is in use. */
    private static void warmUp() {
        for (int seed = 0; seed < 10; seed++) {
            Solver.solve(
                    new Generated(14, 8, 0.4, 0.6, Kind.LINEAR, seed).problem(),
                    Trial.options(1).build());
        }
        for (Layout layout : Layout.values()) {
            Solver.solve(
                    new GeneratedShop(layout, 12, 3, 0.4, Rules.PLAIN, 0)
                            .instance()
                            .problem(),
                    Trial.options(1).build());
        }
    }

    private static void usage() {
        System.err.println("Usage: benchmarks/run DATA_FOLDER TABLE[:FILTER]...");
        System.err.println("Tables: " + String.join(", ", new TreeSet<>(TABLES.keySet())));
        System.exit(2);
    }
}
