package flux.inventory;

import static flux.harness.Operations.operation;
import static org.assertj.core.api.Assertions.assertThat;

import flux.accounting.ControlAccounts;
import flux.harness.Client;
import flux.harness.Device;
import flux.harness.Server;
import flux.payables.UpgradedAccounts;
import flux.storage.BooksCheck;
import flux.storage.Restore;
import flux.storage.Store;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A shop that version 1.0.0 itself misvalued, in each of the ways that it could. */
class OldValuesIT {
    private Client owner;

    @Test
    void anUpgradeChangesNoFigureAndListsWhatIsWrongAndTheOwnerMendsItInOneStep() throws Exception {
        var folder = Server.scratchFolder();
        try (var store = Store.own(folder)) {
            Restore.check(Path.of("../fixtures/1.0.0/misvalued.zip")).into(store.logins());
        }
        try (var server = Server.start(folder)) {
            owner = server.owner();
            var branches = owner.get("/locations").ok().get("data").findValuesAsText("id");
            var main = "/locations/" + branches.get(0);
            var other = "/locations/" + branches.get(1);
            Server.await(
                    "every item has been checked",
                    () -> rows(main, "misvalued", "stock_value_change").size() >= 4);

            assertThat(rows(main, "stock-on-hand", "value"))
                    .containsExactly(
                            "MISTYPED 303.00",
                            "OPENED 60.00",
                            "RECOUNTED 9.00",
                            "SENTBACK 30.00",
                            "SHORT 10.00",
                            "SOUND 5.29",
                            "UNCOSTED ");
            assertThat(total(main, "margin", "cost")).isEqualTo("-432.39");
            assertThat(rows(main, "misvalued", "stock_value_change"))
                    .containsExactly("MISTYPED -297.00", "OPENED 5400.00", "SENTBACK 10.00", "SHORT 10.00");
            assertThat(BooksCheck.differences(server.logins())).isEmpty();
            assertThat(List.of(main, other)).allSatisfy(this::assertJournalAgrees);

            new Device(owner, main, "").post(operation("cost.mend"));

            assertThat(rows(main, "stock-on-hand", "value"))
                    .containsExactly(
                            "MISTYPED 6.00",
                            "OPENED 5460.00",
                            "RECOUNTED 9.00",
                            "SENTBACK 40.00",
                            "SHORT 20.00",
                            "SOUND 5.29",
                            "UNCOSTED ");
            assertThat(rows(main, "stock-on-hand?to=2026-03-02", "value")).contains("MISTYPED 10.00");
            assertThat(List.of(
                            total(main, "margin", "cost"),
                            total(other, "stock-on-hand", "value"),
                            total(other, "losses", "net")))
                    .containsExactly("3.11", "2.00", "1.00");
            assertThat(rows(main, "misvalued", "stock_value_change")).isEmpty();
            UpgradedAccounts.assertOldReceiptsAreNoDebts(owner, main);
            assertThat(BooksCheck.differences(server.logins())).isEmpty();
            assertThat(List.of(main, other)).allSatisfy(this::assertJournalAgrees);
        }
    }

    private void assertJournalAgrees(String branch) {
        var today = LocalDate.now(ZoneOffset.UTC);
        assertThat(new ControlAccounts(owner, branch).now(today).differences()).isEmpty();
    }

    private List<String> rows(String branch, String report, String column) {
        return owner.get(branch + "/reports/" + report)
                .ok()
                .get("data")
                .valueStream()
                .map(row -> row.at("/cells/sku").asText() + " "
                        + row.at("/cells/" + column).asText())
                .toList();
    }

    private String total(String branch, String report, String column) {
        return owner.get(branch + "/reports/" + report + "?from=2026-01-01")
                .ok()
                .at("/totals/" + column)
                .asText();
    }
}
