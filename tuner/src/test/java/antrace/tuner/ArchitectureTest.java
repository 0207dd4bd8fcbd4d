package antrace.tuner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("antrace");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("antrace.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void aSearchSeesNoThreadsFilesOrSql() {
        noClasses()
                .that()
                .resideInAnyPackage("antrace.tuner.search..", "antrace.tuner.surrogate")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.util.concurrent..",
                        "java.nio..",
                        "java.sql..",
                        "..store",
                        "..targets..",
                        "..execution..",
                        "..session")
                .check(MAIN);
    }

    @Test
    void reportsReadTheStoreAlone() {
        noClasses()
                .that()
                .resideInAnyPackage("..report..", "..analysis..", "..page")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..scenario..", "..search..", "..session", "..execution", "..targets..")
                .check(MAIN);
    }

    @Test
    void randomNumbersComeFromTheProjectsOwnGenerator() {
        noClasses()
                .that()
                .doNotHaveSimpleName("SeededGenerator")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\..*Random.*")
                .orShould()
                .callMethod(Math.class, "random")
                .check(MAIN);
    }

    @Test
    void onlyTheBuiltInTargetTheSolvingCommandsAndTheColoniesFiguresUseTheSolver() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "antrace.solver..",
                        "antrace.aco",
                        "antrace.tuner.targets.builtin..",
                        "antrace.tuner.scenario.builtin",
                        "antrace.tuner.cli.solve",
                        "antrace.tuner.report.colony")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("antrace.solver..")
                .check(MAIN);
    }
}
