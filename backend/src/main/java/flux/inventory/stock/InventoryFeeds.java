package flux.inventory.stock;

import flux.inventory.documents.DraftBook;
import flux.platform.feed.Feed;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.Draft;
import flux.protocol.changes.PurchaseOrder;
import flux.protocol.changes.Transfer;
import jakarta.enterprise.inject.Produces;

class InventoryFeeds {
    @Produces
    Feed shelfLives() {
        return Feed.ofRows(ChangeKind.SHELF_LIFE, """
                select id, last_sellable_on, shelf_life_version as version from stock_levels
                where location_id = :branch and shelf_life_version is not null
                """);
    }

    @Produces
    Feed suppliers() {
        return Feed.ofRows(
                ChangeKind.SUPPLIER, "select *, null::numeric as balance from suppliers where location_id = :branch");
    }

    @Produces
    Feed stock() {
        return Feed.ofRows(ChangeKind.STOCK, StockRoutes.LEVELS + "where location_id = :branch");
    }

    @Produces
    Feed drafts() {
        var query = DraftBook.ROWS + "and (content is not null or not ?)";
        return new Feed(ChangeKind.DRAFT, window -> window.rows(Draft.class, query, window.isFirst()));
    }

    @Produces
    Feed transfers() {
        var query = "select * from transfers where location_id = :branch and (status = 'in_transit' or not ?)";
        return new Feed(ChangeKind.TRANSFER, window -> window.rows(Transfer.class, query, window.isFirst()));
    }

    @Produces
    Feed orders() {
        var query = "select * from orders where location_id = :branch and (status = 'open' or not ?)";
        return new Feed(ChangeKind.ORDER, window -> window.rows(PurchaseOrder.class, query, window.isFirst()));
    }

    @Produces
    Feed supplierInvoices() {
        return Feed.ofRows(
                ChangeKind.SUPPLIER_INVOICE,
                "select * from stock_documents where location_id = :branch and invoice_no is not null");
    }
}
