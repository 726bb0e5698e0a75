package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Discount;
import flux.protocol.money.Money;
import flux.protocol.money.Pricing;
import flux.protocol.money.Tax;
import flux.protocol.offers.Saving;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * With a {@code packSize}, the quantity and both prices are per pack. {@code gross} comes from a price label and
 * {@code batchNo} from a scanned code. {@code name} and {@code sku} let a manager recognise an item that the server
 * does not know. {@code taxes} are those of its tax group, and {@code savings} what offers take off before any discount.
 */
public record BillLine(
        UUID itemId,
        BigDecimal quantity,
        BigDecimal listPrice,
        BigDecimal unitPrice,
        BigDecimal taxRate,
        @Nullable Discount discount,
        @Nullable BigDecimal packSize,
        @Nullable BigDecimal gross,
        @Nullable String batchNo,
        @Nullable String name,
        @Nullable String sku,
        @Nullable String note,
        @Nullable Unlisted unlisted,
        @Nullable List<Tax> taxes,
        @Nullable List<Saving> savings) {

    /** The {@code itemId} of every line that is {@code unlisted}. */
    public static final UUID NO_ITEM = new UUID(0, 0);

    /** Something that is not in the catalogue. It moves no stock, and {@code barcode} is the one that was not found. */
    public record Unlisted(
            @Nullable UUID categoryId, @Nullable String barcode) {
        public Unlisted {
            Require.name("barcode", barcode);
        }
    }

    public BillLine {
        Require.quantity("quantity", quantity);
        Require.price("listPrice", listPrice);
        Require.price("unitPrice", unitPrice);
        Require.percent("taxRate", taxRate);
        Require.quantity("packSize", packSize);
        Require.amount("gross", gross);
        Require.code("batchNo", batchNo);
        Require.note("name", name);
        Require.note("sku", sku);
        Require.note("note", note);
        Tax.requireGroup(taxes);
        Require.size("savings", savings, Limits.UNITS_PER_USE);
        Require.that(unlisted == null || itemId.equals(NO_ITEM), "itemId", "must be all zeros on an unlisted line");
    }

    public BillLine(
            UUID itemId,
            BigDecimal quantity,
            BigDecimal listPrice,
            BigDecimal unitPrice,
            BigDecimal taxRate,
            @Nullable Discount discount,
            @Nullable BigDecimal packSize,
            @Nullable BigDecimal gross,
            @Nullable String batchNo,
            @Nullable String name,
            @Nullable String sku) {
        this(
                itemId, quantity, listPrice, unitPrice, taxRate, discount, packSize, gross, batchNo, name, sku, null,
                null, null, null);
    }

    public static BillLine of(UUID itemId, BigDecimal quantity, BigDecimal price, BigDecimal taxRate) {
        return new BillLine(itemId, quantity, price, price, taxRate, null, null, null, null, null, null);
    }

    /** The quantity in the item's own unit. */
    public BigDecimal units() {
        return packSize == null ? quantity : quantity.multiply(packSize);
    }

    public BillLine taxedBy(@Nullable List<Tax> named) {
        return with(named, savings);
    }

    public BillLine saving(List<Saving> shares) {
        return with(taxes, shares.isEmpty() ? null : shares);
    }

    public BigDecimal saved() {
        return savings == null ? BigDecimal.ZERO : Money.sum(savings, Saving::amount);
    }

    /** The one percentage that it was taxed at, or that its taxes come to. */
    public BigDecimal chargedRate() {
        return taxes == null ? taxRate : Tax.combinedRate(taxes);
    }

    public Pricing.Line forPricing() {
        return new Pricing.Line(
                quantity, unitPrice, taxRate, discount, gross, savings == null ? null : saved(), taxes, packSize);
    }

    private BillLine with(@Nullable List<Tax> newTaxes, @Nullable List<Saving> newSavings) {
        return new BillLine(
                itemId,
                quantity,
                listPrice,
                unitPrice,
                taxRate,
                discount,
                packSize,
                gross,
                batchNo,
                name,
                sku,
                note,
                unlisted,
                newTaxes,
                newSavings);
    }
}
