package flux.imports.deliveries;

import static flux.harness.Operations.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeliveriesIT {
    private static final String FILE = """
            Invoice,Code,EAN,Description,Quantity,Unit price
            F-1,A1,4006381333931,Pens by the box,2,6.00
            F-1,B2,,Rice,5,1.10
            F-1,,,Loose tea,1,4.00
            """;

    private final Shop shop = new Shop();

    @Test
    void linesMatchByBarcodeAndWhatWasMatchedByHandIsRemembered() {
        var pen = shop.item("1.00", "packs", List.of(json("name", "Box", "size", "12", "barcode", "4006381333931")));
        var rice = shop.item("2.00");
        var tea = shop.item("9.00", "sku", "B2");

        var first = read();
        assertThat(first.get("net").asText()).isEqualTo("21.50");
        assertThat(first.findValues("itemId")).containsExactly(pen.get("id"));
        assertThat(first.at("/lines/0/packSize").asText()).isEqualTo("12");
        assertThat(first.get("warnings")).isEmpty();

        shop.manager()
                .post(shop.receipt(rice, "5", "1.10", "supplierCode", first.at("/lines/1/supplierCode"))
                        .with("invoiceNo", "F-1"));
        shop.manager().post(shop.receipt(tea, "1", "4.00", "supplierCode", first.at("/lines/2/supplierCode")));
        var second = read();
        assertThat(second.findValues("itemId")).containsExactly(pen.get("id"), rice.get("id"), tea.get("id"));
        assertThat(second.at("/warnings/0/message").asText())
                .isEqualTo("Invoice F-1 was already received, as GRN-000001.");
    }

    private JsonNode read() {
        return shop.manager()
                .api
                .send("POST", shop.path + "/deliveries/read?supplierId=" + shop.supplier(), FILE)
                .ok();
    }
}
