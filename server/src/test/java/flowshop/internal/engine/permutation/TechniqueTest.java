package flowshop.internal.engine.permutation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flowshop.internal.engine.Feature;
import flowshop.internal.engine.StopCondition;
import flowshop.internal.engine.permutation.bound.RootBound;
import flowshop.model.Problem;
import flowshop.testing.Instances;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A technique is off unless it lists every feature of the problem. */
public class TechniqueTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("flowshop.internal.engine.permutation", "flowshop.solver");

    /** The problem's own features, and one that no technique knows. */
    public static Set<Feature> withUnknown(Problem problem) {
        Set<Feature> features = Feature.of(problem);
        features.add(Feature.UNKNOWN);
        return features;
    }

    @Test
    void anUnknownFeatureSwitchesEveryTechniqueOff() {
        FlowShop known = new FlowShop(Instances.paper(), EnumSet.noneOf(Feature.class));
        FlowShop unknown = new FlowShop(Instances.paper(), EnumSet.of(Feature.UNKNOWN));
        for (Technique technique : Technique.values()) {
            assertThat(technique.isValidFor(known)).as("%s", technique).isTrue();
            assertThat(technique.isValidFor(unknown)).as("%s", technique).isFalse();
            assertThatIllegalStateException().isThrownBy(() -> technique.require(unknown));
        }
    }

    @Test
    void withAnUnknownFeatureNothingIsBounded() {
        StopCondition never = new StopCondition(Duration.ofHours(1), () -> false);
        Problem problem = Instances.feasible(1, 20, 3);
        FlowShop known = new FlowShop(problem);
        FlowShop unknown = new FlowShop(problem, withUnknown(problem));

        assertThat(RootBound.of(known, Double.POSITIVE_INFINITY, never)).isPositive();
        assertThat(RootBound.of(unknown, Double.POSITIVE_INFINITY, never)).isZero();
        assertThat(Granularity.ofCosts(known)).isPositive();
        assertThat(Granularity.ofCosts(unknown)).isZero();
        assertThat(new RelaxedObjective(known, 0, 0).isConvex()).isTrue();
        assertThat(new RelaxedObjective(unknown, 0, 0).isConvex()).isFalse();
    }

    @Test
    void everyTechniqueIsAskedForByTheCode() {
        assertThat(CLASSES.stream().flatMap(TechniqueTest::techniquesOf).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Technique.values()).map(Technique::name).toList());
    }

    /** A new class in these packages fails here until it asks for a technique, or is listed as needing none. */
    @Test
    void everyBoundRuleAndKernelHasADeclaration() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .filter(type -> type.getPackageName()
                                        .matches(".*\\.(bound|timegrid|relaxation|lagrangian|exact|twoended)")
                                || type.getSimpleName().matches(".*(Bounds?|Rule|Kernel|Dominance)"))
                        .filter(type -> type.getClassHierarchy().stream()
                                .flatMap(TechniqueTest::techniquesOf)
                                .findAny()
                                .isEmpty())
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        // The search itself, which relies only on the contract of FlowShop.append
                        "ExactSearch",
                        "ForwardExpander",
                        "Branch",
                        "Labels",
                        "TuningSampler",
                        // Part of Prover
                        "RisingCutoff",
                        // Parts of TwoEndedSearch and of its bounds
                        "TwoEndedTree",
                        "PartialSequence",
                        "End",
                        "Children",
                        "EndBounds",
                        "MiddleLoad",
                        // Parts of KnapsackBound and of LagrangianDual
                        "DueDateLevel",
                        "JobSubproblem",
                        "VolumeAlgorithm",
                        "LagrangianTable",
                        "PooledBound",
                        "Multipliers",
                        "CapacityUsage",
                        "OpenTimeClock",
                        "Relaxation",
                        "CapacityRelaxation",
                        // Parts of SetupDual
                        "SetupRelaxation",
                        "SetupVariants",
                        "SetupBound",
                        "VariantSubproblem",
                        "ArcCosts",
                        "ShortestPath");
    }

    private static Stream<String> techniquesOf(JavaClass type) {
        return type.getFieldAccessesFromSelf().stream()
                .filter(access -> !type.isEquivalentTo(Technique.class)
                        && access.getTargetOwner().isEquivalentTo(Technique.class))
                .map(access -> access.getTarget().getName());
    }

    @Test
    void theMethodPageSaysWhatSwitchesEachTechniqueOff() throws IOException {
        assertThat(Files.readAllLines(Path.of("../docs/method.md")).stream()
                        .dropWhile(line -> !line.startsWith("| Technique |"))
                        .takeWhile(line -> line.startsWith("|"))
                        .filter(line -> line.matches("\\| `[A-Z_]+` \\|.*"))
                        .map(line -> line.split(" ?\\| ?", -1))
                        .map(cells -> cells[1] + ": " + cells[3]))
                .containsExactlyElementsOf(Stream.of(Technique.values())
                        .map(technique -> "`" + technique + "`: " + unsupported(technique))
                        .toList());
    }

    private static String unsupported(Technique technique) {
        // No problem that reaches the engine for one sequence has these.
        return EnumSet.complementOf(EnumSet.of(
                        Feature.UNKNOWN,
                        Feature.RUNNING_WORK,
                        Feature.OVERTAKING,
                        Feature.OWN_ROUTES,
                        Feature.ALTERNATIVE_MACHINES))
                .stream()
                .filter(feature -> !technique.isValidFor(new FlowShop(Instances.paper(), EnumSet.of(feature))))
                .map(feature -> feature.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(joining(", "));
    }
}
