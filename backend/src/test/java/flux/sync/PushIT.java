package flux.sync;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.Device;
import flux.harness.Operations.Draft;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Together;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PushIT {
    private final Shop shop = new Shop();

    @Test
    void aSaleThatIsSentAgainAndAgainPostsOnce() {
        var item = shop.item("5.00");
        shop.owner.post(shop.receipt(item, "10", "2.00"));
        var sale = sale("10.00", line(item, 2));
        var cashier = shop.cashier();

        var first = cashier.results(sale);
        var repeats = Together.run(2, each -> cashier.results(sale));

        assertThat(repeats).containsOnly(first);
        assertThat(cashier.results(sale)).isEqualTo(first);
        assertThat(shop.sales()).isEqualTo("1 for 10.00");
        assertThat(shop.onHand(item)).isEqualTo("8");
    }

    @Test
    void twoTabsSendingTheSameThreeSalesMakeThreeSales() {
        var item = shop.stockedItem("5.00");
        var sales = Stream.generate(() -> sale("5.00", line(item, 1))).limit(3).toArray(Draft[]::new);

        Together.run(2, tab -> shop.owner.pushAll(sales));

        assertThat(shop.sales()).isEqualTo("3 for 15.00");
    }

    @Test
    void theOrderOfFieldsDoesNotMakeAnotherOperation() {
        var sale = shop.owner.post(sale("5.00", line(shop.stockedItem("5.00"), 1)));
        var sent = sale.envelope();
        var reordered = json(
                "body", sent.get("body"), "occurredAt", sent.get("occurredAt"), "type", "sale.post", "id", sale.id());

        assertThat(shop.owner.pushAll(new Draft(reordered), sale)).containsOnly("applied");
        assertThat(shop.sales()).isEqualTo("1 for 5.00");
    }

    @Test
    void aKnownIdWithOtherContentIsHeldAndBothAreKept() {
        var item = shop.stockedItem("5.00");
        var first = shop.owner.post(sale("5.00", line(item, 1)));
        var second = sale("15.00", line(item, 3)).enveloped("id", first.id());

        var held = shop.owner.results(second).get(0);
        assertThat(Device.verdict(held)).isEqualTo("held: id_conflict");
        assertThat(shop.owner.pushAll(first, second)).containsExactly("applied", "held: id_conflict");

        shop.manager().post(operation("approval.decide", "operationId", held.get("keptAs"), "decision", "approve"));
        assertThat(shop.sales()).isEqualTo("2 for 20.00");
    }

    @Test
    void aRepeatedReceiptNumberPostsAndIsFlagged() {
        var item = shop.stockedItem("5.00");

        assertThat(shop.owner.flags(sale("5.00", line(item, 1)).with("number", "1AB-000007")))
                .isEmpty();
        assertThat(shop.owner.flags(sale("5.00", line(item, 1)).with("number", "1AB-000007")))
                .containsExactly("number_repeated");
    }

    @Test
    void aHeldSaleBlocksNothingBehindItAndPostsOnceCorrected() {
        var item = shop.stockedItem("10.00");
        var stranger = UUID.randomUUID();
        var held = sale("20.00", line(item, 2)).with("customerId", stranger);

        assertThat(shop.cashier().pushAll(sale("10.00", line(item, 1)), held, sale("30.00", line(item, 3))))
                .containsExactly("applied", "held: unknown_customer", "applied");
        assertThat(shop.sales()).isEqualTo("2 for 40.00");
        assertThat(shop.manager().push(decide(held, "approve"))).isEqualTo("rejected: needs_correction");

        shop.manager()
                .post(decide(held, "approve")
                        .with("corrections", List.of(json("from", stranger, "to", shop.customer()))));
        assertThat(shop.sales()).isEqualTo("3 for 60.00");
        assertThat(shop.cashier().push(held)).isEqualTo("applied");
    }

    @Test
    void twoTillsMaySellTheLastUnit() {
        var item = shop.item("5.00");
        shop.owner.post(shop.receipt(item, "1", "2.00"));

        assertThat(shop.cashier().flags(sale("5.00", line(item, 1)))).isEmpty();
        assertThat(shop.manager().flags(sale("5.00", line(item, 1)))).containsExactly("stock_short");
        assertThat(shop.onHand(item)).isEqualTo("-1");
    }

    @Test
    void whatIsImpossibleIsRejectedAuditedAndLeavesItsIdFree() {
        var item = shop.stockedItem("5.00");
        var impossible = List.of(
                sale("0.00", line(item, 0)),
                sale("5.00", line(item, 1, "unitPrice", "-5")),
                sale("-5.00", line(item, 1)),
                sale("5.001", line(item, 1)),
                sale("5.00", line(item, 1)).paid("credit", "5.00"),
                sale("0.00", line(item, 1, "discount", json("amount", "6.00"))),
                sale("5.00", line(item, 1, "name", "a\0b")),
                sale("5.00"),
                operation("sale.invent"));

        assertThat(shop.owner.pushAll(impossible.toArray(Draft[]::new))).containsOnly("rejected: malformed");
        assertThat(shop.owner
                        .results(impossible.get(0))
                        .get(0)
                        .at("/reasons/0/message")
                        .asText())
                .contains("lines[0].quantity must be above zero");
        assertThat(shop.read("/audit?kind=operation.reject")
                        .at("/data/0/details/content")
                        .asText())
                .contains(impossible.get(0).id());
        shop.owner.post(
                sale("5.00", line(item, 1)).enveloped("id", impossible.get(0).id()));
    }

    @Test
    void theServerRecomputesEveryAmount() {
        var item = shop.stockedItem("10.00", "taxRate", "20");

        assertThat(shop.owner.push(sale("10.00", line(item, 1)))).isEqualTo("held: total_mismatch");
        assertThat(shop.owner.push(sale("10.00", line(item, 1, "taxRate", "0"))))
                .isEqualTo("held: unknown_tax_rate");
        assertThat(shop.owner.push(sale("12.00", line(item, 1)).paid("cash", "11.00")))
                .isEqualTo("held: payment_mismatch");

        var sale = shop.owner.post(sale("21.60", line(item, 2)).with("discount", json("percent", "10")));
        var stored = shop.read("/sales/" + sale.id());
        assertThat(List.of(stored, stored.at("/lines/0")))
                .allSatisfy(
                        amounts -> assertThat(((ObjectNode) amounts).deepCopy().retain("total", "tax", "discount"))
                                .isEqualTo(json("total", "21.60", "tax", "3.60", "discount", "2.00")));
    }

    @Test
    void aWrongClockIsFlaggedAndLosesNothing() {
        var item = shop.stockedItem("5.00");

        assertThat(shop.owner.flags(sale("5.00", line(item, 1)).at(Instant.EPOCH)))
                .containsExactly("old_date");
        assertThat(shop.owner.flags(sale("5.00", line(item, 1)).ago(Duration.ofDays(-2))))
                .containsExactly("clock_ahead");
    }

    @Test
    void theEarliestDateThatIsAcceptedCanBeReadBack() {
        var western = new Shop("timeZone", "America/Lima");
        var customer = western.customer();
        var sale = sale("5.00", line(western.item("5.00"), 1))
                .with("customerId", customer)
                .paid("credit", "5.00");

        assertThat(western.owner.push(sale.copy().enveloped("occurredAt", "1969-01-01T00:00:00+18:00")))
                .isEqualTo("rejected: malformed");
        western.owner.post(sale.enveloped("occurredAt", "1969-01-01T00:00:00Z"));

        assertThat(western.read("/customers/" + customer)
                        .at("/openInvoices/0/issuedOn")
                        .asText())
                .isEqualTo("1968-12-31");
    }

    @Test
    void workQueuedForADeactivatedBranchIsHeld() {
        var item = shop.stockedItem("5.00");
        shop.owner.api.patch(shop.path, "active", false).ok();

        assertThat(shop.owner.push(sale("5.00", line(item, 1)))).isEqualTo("held: branch_inactive");
        assertThat(shop.owner.api.post(shop.path + "/categories", "name", "New").problem())
                .isEqualTo("409 branch_inactive");
    }

    @Test
    void theNumberOfStatementsDoesNotGrowWithTheBatch() {
        var items = Stream.generate(() -> shop.stockedItem("1.00")).limit(20).toList();
        var customer = shop.customer("noCreditLimit", true);
        var shift = shop.owner.post(operation("shift.open", "openingFloat", "0"));
        IntFunction<Integer> statementsFor = size -> {
            var sales = IntStream.range(0, size)
                    .mapToObj(index -> sale("1.00", line(items.get(index % 20), 1))
                            .with("customerId", customer, "shiftId", shift.id())
                            .paid("credit", "1.00"));
            return Integer.valueOf(shop.owner.tryPush(sales.toList()).header("Flux-Statements"));
        };

        assertThat(statementsFor.apply(500)).isEqualTo(statementsFor.apply(1)).isLessThanOrEqualTo(25);
    }

    @Test
    void anOperationThatFailsInTheDatabaseLetsTheRestThrough() throws Exception {
        var item = shop.stockedItem("5.00");
        var poison = sale("5.00", line(item, 1));
        var batch = List.of(sale("5.00", line(item, 1)), poison, sale("5.00", line(item, 1)));
        try (var connection = Server.shared().logins().owner().connect();
                var sql = connection.createStatement()) {
            sql.execute("alter table flux.sales add constraint poison check (id <> '" + poison.id() + "')");
            try {
                var reply = shop.owner.tryPush(batch);
                assertThat(reply.problem()).isEqualTo("500 operation_failed");
                assertThat(reply.body().get("operationIds"))
                        .extracting(JsonNode::asText)
                        .containsExactly(poison.id());
                assertThat(shop.sales()).isEqualTo("2 for 10.00");
            } finally {
                sql.execute("alter table flux.sales drop constraint poison");
            }
        }
        shop.owner.post(poison);
    }
}
