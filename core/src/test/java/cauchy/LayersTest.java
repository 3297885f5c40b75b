package cauchy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "cauchy.internal.number",
            "cauchy.internal.function",
            "cauchy.internal.series",
            "cauchy.internal.rule",
            "cauchy.internal.adaptive",
            "cauchy.internal.equation",
            "cauchy");

    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cauchy");

    @Test
    void noPackageUsesALaterOne() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(LAYERS.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(LAYERS.get(i))
                    .check(LIBRARY);
        }
        assertThat(LIBRARY.stream().map(type -> type.getPackageName())).isSubsetOf(LAYERS);
    }

    @Test
    void onlyTheNumberPackageTouchesApfloatOrVectors() {
        noClasses()
                .that()
                .resideOutsideOfPackage("cauchy.internal.number")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apfloat..", "jdk.incubator..")
                .check(LIBRARY);
    }

    @Test
    void noAlgorithmKnowsItsBackend() {
        noClasses()
                .that()
                .resideOutsideOfPackages("cauchy.internal.number", "cauchy")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Backends.class, Float64.class, DoubleDouble.class, BigReal.class)
                .check(LIBRARY);
    }

    @Test
    void theLibraryPrintsNothing() {
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
    }
}
