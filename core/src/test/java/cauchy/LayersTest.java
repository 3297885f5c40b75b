package cauchy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
    /** Each layer, with the packages below it, may use only the layers before it. */
    private static final List<String> LAYERS = List.of(
            "cauchy.generic",
            "cauchy.internal.support..",
            "cauchy.internal.number..",
            "cauchy.internal.linear..",
            "cauchy.internal.function..",
            "cauchy.internal.series..",
            "cauchy.internal.problem..",
            "cauchy.internal.rule..",
            "cauchy.internal.adaptive..",
            "cauchy.internal.equation..",
            "cauchy");

    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cauchy");

    @Test
    void noLayerUsesALaterOne() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(LAYERS.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(LAYERS.get(i))
                    .check(LIBRARY);
        }
        classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(LIBRARY);
    }

    @Test
    void apfloatAndVectorsStayInTheirBackendsAndAtTheDoors() {
        assertUsedOnlyIn("org.apfloat..", "cauchy.internal.number.apfloat", "cauchy.generic", "cauchy");
        assertUsedOnlyIn("jdk.incubator..", "cauchy.internal.number.vector");
    }

    @Test
    void noAlgorithmKnowsItsBackend() {
        for (String backend : List.of("binary64", "doubledouble", "apfloat", "vector", "registry")) {
            assertUsedOnlyIn("cauchy.internal.number." + backend, "cauchy.internal.number.*", "cauchy");
        }
    }

    @Test
    void theGaussAndChebyshevRulesUseOnlyWhatAPluginCan() {
        classes()
                .that()
                .resideInAPackage("cauchy.internal.rule.classic")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("cauchy.internal.rule.classic", "cauchy.generic", "java..", "org.jspecify..")
                .check(LIBRARY);
    }

    @Test
    void onlyTheFrontDoorUsesTheListOfRules() {
        assertUsedOnlyIn("cauchy.internal.rule.registry", "cauchy.internal.rule.registry", "cauchy");
    }

    private static void assertUsedOnlyIn(String used, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(LIBRARY);
    }

    @Test
    void theLibraryPrintsNothing() {
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
    }
}
