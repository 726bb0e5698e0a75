package flux.sales;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TracesIT {

    private final Shop shop = new Shop();

    @Test
    void theAuditLogSaysWhoTookWhatOffABillAndForHowMuch() {
        var wine = shop.stockedItem("10.00", "name", "Wine", "taxRate", "20");
        var stranger = line(wine, 1, "itemId", UUID.randomUUID(), "name", "Gum", "unitPrice", "0.50", "taxRate", "0");
        var discard = operation("bill.discard", "lines", List.of(stranger, line(wine, 2)), "cleared", true)
                .paid("cash", "5.00");

        assertThat(shop.cashier().flags(discard)).isEmpty();

        var entries = shop.read("/audit?kind=bill.discard").get("data");
        assertThat(entries).hasSize(1);
        assertThat(entries.at("/0/actorId").asText()).isEqualTo(shop.cashier().id);
        assertThat(entries.at("/0/label").asText()).isEqualTo("2 × Wine, 1 × Gum");
        assertThat(entries.at("/0/details/total").asText()).isEqualTo("24.50");
        assertThat(shop.report("traces", "kind", "value", "part_paid")).containsExactly("Bill cleared 24.50 5.00");
        assertThat(shop.report("exceptions-by-cashier", "clearing", "removal", "taken_off"))
                .containsExactly("1 0 24.50");
        assertThat(shop.onHand(wine)).isEqualTo("100");
    }

    @Test
    void anOpeningIsExplainedOnlyByTheCountThatFollowsIt() {
        var shift = shop.cashier().post(operation("shift.open", "openingFloat", "0"));
        shop.cashier()
                .post(operation("drawer.open", "reason", "Cancelled", "countedShiftId", shift.id())
                        .ago(Duration.ofSeconds(2)));
        shop.cashier()
                .post(operation("drawer.open", "reason", "Counted", "countedShiftId", shift.id())
                        .ago(Duration.ofSeconds(1)));
        assertThat(shop.report("traces", "details")).containsExactly("Counted", "Cancelled");

        shop.cashier().post(operation("shift.close", "shiftId", shift.id(), "counted", List.of()));
        assertThat(shop.report("traces", "details")).containsExactly("Cancelled");
        assertThat(shop.read("/audit?kind=drawer.open").get("data")).hasSize(2);
    }

    @Test
    void whereTheDrawerNeedsAManagerADeclinedOpeningStillCounts() {
        shop.policy("drawerNeedsManager", true);
        var opening = operation("drawer.open", "reason", "Change");

        assertThat(shop.cashier().push(opening)).isEqualTo("held: drawer_needs_manager");
        shop.manager().post(operation("drawer.open", "reason", "Check"));
        shop.manager().post(decide(opening, "decline"));

        assertThat(shop.report("traces", "details")).containsExactlyInAnyOrder("Change", "Check");
    }

    /** Of 15 openings, 12 on a third of the sales give G = 13.8. Of 9 reprints, 6 give 4.2, which chance can do. */
    @Test
    void aCashierStandsApartOnlyWhenChanceCannotExplainIt() {
        work(25, 12, 6);
        work(50, 3, 3);

        assertThat(shop.report(
                        "exceptions-by-cashier",
                        "count",
                        "drawer_opening_rate",
                        "drawer_opening_colleagues",
                        "drawer_opening_apart",
                        "reprint_rate",
                        "reprint_apart"))
                .containsExactlyInAnyOrder("25 48 6 Yes 24 -", "50 6 48 - 6 -");
    }

    @Test
    void nobodyIsAccusedOnAHandfulOfSalesOrWithNoColleagues() {
        work(30, 0, 10);
        assertThat(shop.report("exceptions-by-cashier", "reprint_colleagues", "reprint_apart"))
                .containsExactly("- -");

        work(5, 10, 0);
        assertThat(shop.report("exceptions-by-cashier", "drawer_opening_apart", "reprint_apart"))
                .containsExactly("- -", "- -");
    }

    private void work(int sales, int openings, int reprints) {
        var item = shop.item("1.00");
        var work = Stream.of(
                Stream.generate(() -> sale("1.00", line(item, 1))).limit(sales),
                Stream.generate(() -> operation("drawer.open", "reason", "Change"))
                        .limit(openings),
                Stream.generate(() -> operation("receipt.reprint", "number", "S-000001"))
                        .limit(reprints));
        assertThat(shop.hire("cashier").pushAll(work.flatMap(each -> each).toArray(Draft[]::new)))
                .containsOnly("applied");
    }
}
