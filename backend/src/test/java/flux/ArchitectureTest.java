package flux;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses FLUX = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("flux");

    /** Besides these, every area may use the protocol. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            entry("protocol", ""),
            entry("platform", ""),
            entry("storage", "platform"),
            entry("lan", "platform storage"),
            entry("audit", "platform"),
            entry("backups", "platform storage audit"),
            entry("branches", "platform audit"),
            entry("sharing", "platform audit branches"),
            entry("identity", "platform audit branches reports"),
            entry("reports", "platform audit branches"),
            entry("sync", "platform audit branches identity"),
            entry("catalogue", "platform audit branches sync reports sharing"),
            entry("shifts", "platform branches sync reports identity"),
            entry("outgoing", "platform audit branches identity sync reports"),
            entry("approvals", "platform sync catalogue"),
            entry("customers", "platform branches sync shifts reports sharing"),
            entry("inventory", "platform audit branches sync catalogue reports sharing offers"),
            entry("cards", "platform audit branches sync customers reports"),
            entry("erasure", "platform audit branches sync customers sharing"),
            entry("payables", "platform branches sync shifts inventory reports"),
            entry("taxes", "platform branches sync catalogue sharing"),
            entry("offers", "platform audit branches sync catalogue sharing"),
            entry("labels", "platform branches catalogue offers"),
            entry(
                    "sales",
                    "platform branches sync catalogue shifts customers inventory reports identity taxes offers cards"),
            entry("dashboard", "platform branches reports identity sync catalogue customers inventory sales"),
            entry("imports", "platform audit branches sync catalogue customers inventory sharing cards"),
            entry(
                    "accounting",
                    "platform audit branches reports catalogue shifts customers inventory sales imports cards payables"),
            entry("repricing", "platform audit branches catalogue inventory sharing"),
            entry(
                    "demo",
                    "platform branches identity sync catalogue customers inventory repricing sharing sales offers labels accounting"),
            entry("setup", "platform storage backups branches identity demo"),
            entry("cli", "platform storage backups lan identity demo setup"));

    static Stream<String> usableBy(String area) {
        return Stream.of((area + " protocol " + MAY_USE.get(area)).strip().split(" ", -1));
    }

    @Test
    void areasDependOneWay() {
        slices().matching("flux.(*)..").should().beFreeOfCycles().check(FLUX);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "identity",
                "sync",
                "reports",
                "inventory",
                "sales",
                "imports",
                "sharing",
                "outgoing",
                "backups",
                "accounting"
            })
    void soDoTheRoomsOfALargeArea(String area) {
        slices().matching("flux.(**)")
                .should()
                .beFreeOfCycles()
                .check(FLUX.that(resideInAPackage("flux." + area + "..")));
    }

    /** Sync names no business area: it knows them only through handlers and feeds. */
    @Test
    void eachAreaUsesOnlyThoseThatItIsMeantTo() {
        assertThat(FLUX.getPackage("flux").getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
        MAY_USE.keySet().forEach(area -> {
            var allowed = usableBy(area).map(name -> "flux." + name + "..").toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("flux." + area + "..")
                    .should()
                    .dependOnClassesThat(resideInAPackage("flux..").and(resideOutsideOfPackages(allowed)))
                    .check(FLUX);
        });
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
