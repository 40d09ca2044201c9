package snoek;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> STAGES = List.of(
            "work",
            "input",
            "population",
            "observation",
            "estimation",
            "assessment",
            "rules",
            "simulation",
            "study",
            "report",
            "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("snoek");

    private static String[] packages(List<String> stages) {
        return stages.stream().map(stage -> "snoek." + stage + "..").toArray(String[]::new);
    }

    @Test
    void noStageUsesALaterOne() {
        for (int i = 0; i + 1 < STAGES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(STAGES.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(STAGES.subList(i + 1, STAGES.size())))
                    .check(CLASSES);
        }
        classes()
                .that()
                .resideOutsideOfPackage("snoek")
                .should()
                .resideInAnyPackage(packages(STAGES))
                .check(CLASSES);
    }

    @Test
    void estimationKnowsNoFishAndThePopulationNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("snoek.estimation..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("population", "observation")))
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("population", "observation")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("snoek.input..")
                .check(CLASSES);
    }

    @Test
    void nothingInARulesTypesReachesTheOperatingModel() {
        classes()
                .that()
                .resideInAPackage("snoek.rules")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("snoek.rules", "java..", "org.jspecify..")
                .check(CLASSES);
    }
}
