package flux;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.math.BigDecimal;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses FLUX = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("flux");

    @Test
    void areasDependOneWay() {
        slices().matching("flux.(*)..").should().beFreeOfCycles().check(FLUX);
    }

    @Test
    void syncKnowsTheBusinessAreasOnlyThroughHandlersAndFeeds() {
        noClasses()
                .that()
                .resideInAPackage("flux.sync..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "flux.catalogue..",
                        "flux.inventory..",
                        "flux.customers..",
                        "flux.shifts..",
                        "flux.sales..",
                        "flux.approvals..")
                .check(FLUX);
    }

    @Test
    void theProtocolIsPlainJavaAndReadsNoClock() {
        noClasses()
                .that()
                .resideInAPackage("flux.protocol..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("flux.protocol..", "java..", "org.jspecify..", "")
                .orShould()
                .callMethod(Instant.class, "now")
                .check(FLUX);
    }

    @Test
    void onlyOnePlaceOpensATransactionForARequest() {
        noClasses()
                .that()
                .resideOutsideOfPackages("flux.platform.db..", "flux.storage..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.agroal..", "javax.sql..", "jakarta.transaction..", "io.quarkus.narayana..")
                .check(FLUX);
    }

    @Test
    void moneyIsNeverFloatingPoint() {
        noClasses()
                .should()
                .callMethod(BigDecimal.class, "doubleValue")
                .orShould()
                .callMethod(BigDecimal.class, "valueOf", double.class)
                .check(FLUX);
    }
}
