package cauchy.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** It is here because this module sees all four. The order of the library's own layers is held by its {@code LayersTest}. */
class PackagesTest {
    @Test
    void noPackagesFormACycle() {
        JavaClasses project = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("cauchy");
        assertThat(project)
                .map(JavaClass::getPackageName)
                .contains("cauchy", "cauchy.precision", "cauchy.bench", "cauchy.cli");
        slices().matching("(**)").should().beFreeOfCycles().check(project);
    }
}
