package flux.payables;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Client;
import flux.harness.Device;
import java.util.List;

/** Suppliers' accounts in a shop that came from version 1.0.0, for a test that has such a server running. */
public final class UpgradedAccounts {
    private UpgradedAccounts() {}

    public static void assertOldReceiptsAreNoDebts(Client owner, String branch) {
        var office = new Device(owner, branch, "");
        var old = owner.get(branch + "/stock-documents?kind=grn")
                .ok()
                .get("data")
                .valueStream()
                .filter(head -> !head.has("reversedBy"))
                .findFirst()
                .orElseThrow();
        var oldId = old.get("id").asText();
        var itemId = owner.get(branch + "/stock-documents/" + oldId).ok().at("/lines/0/itemId");
        var lines = List.of(json("itemId", itemId, "quantity", "4", "unitCost", "2.50"));
        var supplierId = old.get("supplierId").asText();

        office.post(operation(
                "grn.correct",
                "grnId",
                oldId,
                "reason",
                "Mistyped",
                "tax",
                "1",
                "lines",
                List.of(json("line", 1, "unitCost", "7"))));
        office.post(operation("grn.reverse", "grnId", oldId, "reason", "Wrong"));
        office.post(operation("grn.post", "supplierId", supplierId, "lines", lines, "replaces", oldId));
        assertThat(owner.get(branch + "/reports/payables").ok().get("data")).isEmpty();

        office.post(operation(
                "supplier.return",
                "supplierId",
                supplierId,
                "reason",
                "Faulty",
                "lines",
                List.of(json("itemId", itemId, "quantity", "1"))));
        office.post(operation("grn.post", "supplierId", supplierId, "lines", lines));
        assertThat(owner.get(branch + "/suppliers/" + supplierId)
                        .ok()
                        .get("balance")
                        .asText())
                .isEqualTo("7.50");
    }
}
