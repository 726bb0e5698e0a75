package flux.protocol.changes;

import flux.protocol.offers.Offer;
import flux.protocol.results.Result;

/** What a pull carries, in the order it comes: what a till needs in order to sell is first. */
public enum ChangeKind {
    BRANCH(Branch.class),
    ROSTER(Roster.class),
    TILL_SETUP(TillSetup.class),
    CATEGORY(Category.class),
    UNIT(Unit.class),
    TAX_RATE(NamedRate.class),
    TAX_GROUP(TaxGroup.class),
    OFFER(Offer.class),
    ITEM(Item.class),
    SHELF_LIFE(ShelfLife.class),
    CUSTOMER(Customer.class),
    CARD(Card.class),
    OUTCOME(Result.class),
    SHIFT(Shift.class),
    PARKED_BILL(ParkedBill.class),
    SALE(Sale.class),

    // Never sent to a till or a cashier.
    SUPPLIER(Supplier.class),
    DESTINATIONS(Destinations.class),
    STOCK(Stock.class),
    DRAFT(Draft.class),
    TRANSFER(Transfer.class),
    SUPPLIER_INVOICE(SupplierInvoice.class),
    ORDER(PurchaseOrder.class);

    private final Class<? extends Record> data;

    ChangeKind(Class<? extends Record> data) {
        this.data = data;
    }

    public Class<? extends Record> data() {
        return data;
    }

    public boolean reachesTills() {
        return compareTo(SUPPLIER) < 0;
    }
}
