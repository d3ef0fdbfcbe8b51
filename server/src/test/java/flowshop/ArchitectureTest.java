package flowshop;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The package rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("flowshop");

    private static String[] packages(String names) {
        return Stream.of(names.split(" ", -1))
                .map(name ->
                        name.matches("model|solver") ? "flowshop." + name + ".." : "flowshop.internal." + name + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "model, model",
        "engine, engine model",
        "solver, solver engine model",
        "grid, grid",
        "reader, reader grid model",
        "report, report reader grid solver model",
        "files, files report reader grid",
        "planning, planning report reader grid solver model",
        "setup, setup",
        "http, http setup planning files report reader grid solver model",
        "cli, cli http setup planning files report reader grid solver model"
    })
    void aPackageUsesOnlyThoseBelowIt(String user, String allowed) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(user))
                .should()
                .dependOnClassesThat(resideInAnyPackage("flowshop..").and(not(resideInAnyPackage(packages(allowed)))))
                .check(CLASSES);
    }

    /** A part may also use what all engines share, and a part of an engine may use that engine's own package. */
    @ParameterizedTest
    @CsvSource({
        "permutation, timegrid, timegrid",
        "permutation, relaxation, relaxation timegrid",
        "permutation, lagrangian, lagrangian relaxation timegrid",
        "permutation, bound, bound lagrangian",
        "permutation, exact, exact bound lagrangian relaxation",
        "permutation, beam, beam",
        "permutation, local, local beam",
        "permutation, twoended, twoended",
        "permutation, search, search exact twoended local",
        "jobshop, bound, bound",
        "jobshop, exact, exact bound",
        "jobshop, learning, learning exact bound",
        "jobshop, order, order",
        "jobshop, graph, graph",
        "jobshop, sweep, sweep",
        "jobshop, augmented, augmented",
        "jobshop, local, local order augmented graph sweep"
    })
    void aPartOfAnEngineUsesOnlyThoseBelowIt(String engine, String part, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("..engine." + engine + "." + part)
                .should()
                .dependOnClassesThat(resideInAnyPackage("..engine." + engine + ".*")
                        .and(not(resideInAnyPackage(packages(allowed.replaceAll("\\w+", "engine." + engine + ".$0"))))))
                .check(CLASSES);
    }

    @Test
    void theEnginesDoNotKnowEachOther() {
        slices().matching("flowshop.internal.engine.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    /** Each part may use only those named before it. A dot stands for the package itself. */
    @ParameterizedTest
    @CsvSource({
        "reader, text input value optional rule table evidence export column doubt choice work rows jobs replan .",
        "report, explanation timing layout gantt sheets changes recognition . json additions",
        "files, . xml convert read earlier xlsx xls write template",
        "setup, system home platform .",
        "http, request whatif work answer .",
        "cli, terminal batch ."
    })
    void thePartsOfAPackageStandInOrder(String whole, String lowestFirst) {
        List<String> parts = Stream.of(lowestFirst.split(" ", -1))
                .map(part -> "flowshop.internal." + whole + (part.equals(".") ? "" : "." + part))
                .toList();
        assertThat(CLASSES.that(resideInAnyPackage(packages(whole))).stream().map(JavaClass::getPackageName))
                .hasSameElementsAs(parts);
        for (int at = 1; at < parts.size(); at++) {
            noClasses()
                    .that()
                    .resideInAPackage(parts.get(at - 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(parts.subList(at, parts.size()).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @ParameterizedTest
    @CsvSource({"flowshop.internal.engine", "flowshop.internal.engine.permutation", "flowshop.internal.engine.jobshop"})
    void whatIsSharedKnowsNoneOfItsUsers(String shared) {
        noClasses()
                .that()
                .resideInAPackage(shared)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(shared + ".*..")
                .check(CLASSES);
    }

    /** The model is the exception: it is public, so its classes cannot move. */
    @Test
    void aPackageCanBeTakenInAtAGlance() {
        assertThat(CLASSES.that(not(resideInAnyPackage(packages("model")))).stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .collect(groupingBy(JavaClass::getPackageName, counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(15));
    }

    @Test
    void noTwoFilesShareAName() {
        assertThat(CLASSES.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .doesNotHaveDuplicates();
    }

    @Test
    void noNameInTheEngineMeansTwoThings() {
        List<String> names = CLASSES.stream().map(JavaClass::getSimpleName).toList();
        assertThat(CLASSES.that(resideInAnyPackage(packages("engine"))).stream().map(JavaClass::getSimpleName))
                .filteredOn(name ->
                        !name.isEmpty() && !name.equals("package-info") && Collections.frequency(names, name) > 1)
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.poi.., files",
        "io.javalin.., http",
        "org.eclipse.jetty.., http",
        "picocli.., cli",
        "org.bouncycastle.., setup"
    })
    void aLibraryStaysInItsPackage(String library, String user) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(user))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void modelSolverAndReaderNeedOnlyTheJdk() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("model engine solver reader grid"))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("flowshop..", "java..", "jdk.incubator.vector..", "org.jspecify..", "")
                .check(CLASSES);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("flowshop.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** Whatever is added here has to be kept working in every later release. */
    @Test
    void thePublicApiIsDeliberate() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackageName().startsWith("flowshop.internal"))
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        ("Changeovers Curve Evaluator Interval Job Machine Operation Penalty Problem Schedule ScheduledJob"
                                        + " StandardPenalty TooLargeException WorkingHours Algorithm Clash EnumerationRefusedException"
                                        + " CircularPlanException Goal SecondGoal Plan Step AlgorithmRefusedException"
                                        + " Progress Result SearchTable SolveOptions Solver Status")
                                .split(" ", -1));
    }
}
