package flux;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** SQL is text, which {@link ArchitectureTest} cannot see. This holds the tables that reports read to the same borders. */
class ReportTablesTest {
    private static final Path SOURCE = Path.of("src/main/java/flux");
    private static final Pattern CREATED = Pattern.compile("create table (\\w+)");
    private static final Pattern READ =
            Pattern.compile("(?:\\b(?:from|join)\\s+|NameLists\\.report\\([^,]+,[^,]+,\\s*\")(\\w+)");

    private static final Map<String, String> TABLES_BY_AREA = Map.ofEntries(
            entry("platform", "installation"),
            entry("audit", "audit_log"),
            entry("branches", "branches branch_names branch_locks till_setups"),
            entry("sharing", "deliveries parcels parcel_receipts"),
            entry("identity", "users sessions sign_in_attempts tills"),
            entry("sync", "operations reviews document_numbers limit_uses till_pulls till_syncs errands"),
            entry(
                    "catalogue",
                    "items item_changes item_photos barcodes former_prices categories units tax_rates tax_groups"),
            entry("taxes", "former_tax_groups"),
            entry("offers", "offers spent_coupons"),
            entry("cards", "cards card_entries"),
            entry("labels", "labels"),
            entry("accounting", "account_names handovers journal_parts"),
            entry("shifts", "shifts payments"),
            entry("customers", "customers accounts account_entries"),
            entry(
                    "inventory",
                    "orders supplier_notes suppliers stock_movements stock_levels supplier_entries stock_documents stock_document_lines drafts transfers transfer_losses"),
            entry("sales", "sales sale_lines refunds refund_lines parked_bills traces"));

    @Test
    void everyTableBelongsToAnArea() throws IOException {
        var created = new ArrayList<String>();
        for (var migration : filesIn(Path.of("../db/src/main/resources/db/migration"))) {
            created.addAll(namesIn(Files.readString(migration), CREATED));
        }

        assertThat(tablesOf(TABLES_BY_AREA.keySet().stream())).containsExactlyInAnyOrderElementsOf(created);
    }

    @Test
    void aReportReadsOnlyTheTablesOfAreasThatItsOwnMayUse() throws IOException {
        var all = tablesOf(TABLES_BY_AREA.keySet().stream());
        var read = new HashSet<String>();
        for (var file : filesIn(SOURCE)) {
            var area = SOURCE.relativize(file).getName(0).toString();
            var code = Files.readString(file);
            if (code.contains("import flux.reports.")
                    || List.of("reports", "dashboard").contains(area)) {
                var tables = namesIn(code, READ).stream().filter(all::contains).toList();
                assertThat(tables).as(file.toString()).isSubsetOf(tablesOf(ArchitectureTest.usableBy(area)));
                read.addAll(tables);
            }
        }

        assertThat(read).contains("sales", "stock_movements", "accounts", "audit_log", "tax_rates");
    }

    private static List<String> tablesOf(Stream<String> areas) {
        return areas.filter(TABLES_BY_AREA::containsKey)
                .flatMap(area -> Stream.of(TABLES_BY_AREA.get(area).split(" ", -1)))
                .toList();
    }

    private static List<String> namesIn(String text, Pattern pattern) {
        return pattern.matcher(text).results().map(found -> found.group(1)).toList();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (var files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
