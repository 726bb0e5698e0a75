package flux.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Client;
import flux.harness.Server;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Two months of the demo's trade hold nearly every kind of document. */
class DemoBooksIT {
    @Test
    void hledgerReadsEachBranchsJournalAndItsControlAccountsEqualTheReports() {
        try (var server = Server.start(Server.scratchFolder(), Map.of(), "--demo")) {
            var owner = server.stranger().signIn("owner", "demo-owner");
            var branches = owner.get("/locations").ok().get("data").findValuesAsText("id");

            assertThat(branches).hasSize(3).allSatisfy(id -> {
                // The demo goes on selling once a minute, which may fall between the journal and a report.
                if (!differences(owner, id).isEmpty()) {
                    assertThat(differences(owner, id)).isEmpty();
                }
            });
        }
    }

    private static List<String> differences(Client owner, String branchId) {
        var today = LocalDate.now(ZoneId.of("Europe/London"));
        var accounts = new ControlAccounts(owner, "/locations/" + branchId);
        assertThat(accounts.journal().balance("income:sales", today)).isNegative();
        return accounts.atEndOf(today.minusDays(30)).now(today).differences();
    }
}
