package flux.imports.deliveries;

import static java.util.Objects.requireNonNullElse;

import flux.branches.Branches;
import flux.imports.columns.ImportWarning;
import flux.imports.files.Uploads;
import flux.imports.rows.Tally;
import flux.imports.words.Remark;
import flux.inventory.buying.SupplierEntity;
import flux.inventory.buying.Suppliers;
import flux.inventory.supply.ItemSuppliers;
import flux.platform.SearchText;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Limits;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/deliveries/read")
public class DeliveryRoutes {
    /**
     * {@code unitCost} is the line's {@code amount} over its quantity, and with a {@code packSize} both are of packs. A
     * receipt line that carries {@code supplierCode} teaches it. {@code coded} is false where it was made of the name.
     */
    public record DeliveryLine(
            String name,
            BigDecimal quantity,
            @Nullable BigDecimal unitCost,
            @Nullable BigDecimal amount,
            String supplierCode,
            boolean coded,
            @Nullable String barcode,
            @Nullable UUID itemId,
            @Nullable BigDecimal packSize,
            @Nullable String batchNo,
            @Nullable LocalDate expiresOn) {}

    /** {@code net} is the total before tax: the lines, plus the whole document's {@code charges}, less its {@code allowances}. */
    public record DeliveryAsRead(
            @Nullable String invoiceNo,
            @Nullable String sellerName,
            @Nullable UUID supplierId,
            String currency,
            @Nullable LocalDate dueOn,
            BigDecimal charges,
            BigDecimal allowances,
            BigDecimal net,
            @Nullable BigDecimal tax,
            List<DeliveryLine> lines,
            List<ImportWarning> warnings) {}

    private final Access access;
    private final Uploads uploads;
    private final Suppliers suppliers;

    DeliveryRoutes(Access access, Uploads uploads, Suppliers suppliers) {
        this.access = access;
        this.uploads = uploads;
        this.suppliers = suppliers;
    }

    @POST
    @Needs(value = Capability.IMPORT_FILES, to = "Read a supplier's CSV, XLSX or e-invoice, and store nothing")
    public DeliveryAsRead read(@RestPath UUID locationId, @BeanParam DeliveryOptions options, InputStream body)
            throws IOException {
        var branch = access.inBranch(locationId, Branches::current);
        var stated = uploads.take(body, file -> DeliveryFile.read(file, options, branch.money()));
        return access.inBranch(locationId, transaction -> matched(transaction, branch, stated, options));
    }

    private DeliveryAsRead matched(
            Transaction transaction, Branch branch, StatedDelivery stated, DeliveryOptions options) {
        var supplierId = options.supplierId != null
                ? suppliers.require(transaction, options.supplierId).view().id()
                : seller(transaction, stated);
        var matcher = new LineMatcher(transaction, supplierId, stated.lines());
        var invoiceNo = codeOrNone(stated.invoiceNo());
        var currency = stated.currency().isEmpty() ? branch.currency() : stated.currency();
        var net = requireNonNullElse(stated.net(), branch.money().round(stated.sumOfParts()));

        var warnings = new ArrayList<>(stated.warnings());
        if (invoiceNo != null) {
            receiptOf(transaction, invoiceNo, supplierId)
                    .ifPresent(number -> warnings.add(options.warning(Remark.INVOICE_RECEIVED, invoiceNo, number)));
        }
        if (!currency.equals(branch.currency())) {
            warnings.add(options.warning(Remark.OTHER_CURRENCY, currency, branch.currency()));
        }
        if (stated.net() != null && net.compareTo(stated.sumOfParts()) != 0) {
            warnings.add(
                    options.warning(Remark.LINES_DISAGREE, stated.sumOfParts().toPlainString(), net.toPlainString()));
        }
        var money = branch.money();
        return new DeliveryAsRead(
                invoiceNo,
                stated.sellerNames().stream().findFirst().orElse(null),
                supplierId,
                currency,
                stated.dueOn(),
                money.price(stated.charges()),
                money.price(stated.allowances()),
                money.price(net),
                stated.tax() == null ? null : money.price(stated.tax()),
                stated.lines().stream()
                        .map(line -> line(line, matcher.match(line), money))
                        .toList(),
                warnings);
    }

    private static DeliveryLine line(StatedLine line, Optional<ItemSuppliers.Coded> match, Money money) {
        return new DeliveryLine(
                line.name(),
                Money.plain(line.quantity()),
                Optional.ofNullable(line.unitCost()).map(money::price).orElse(null),
                Optional.ofNullable(line.amount()).map(money::price).orElse(null),
                line.key(),
                !line.code().isEmpty(),
                codeOrNone(line.barcode()),
                match.map(ItemSuppliers.Coded::itemId).orElse(null),
                match.map(ItemSuppliers.Coded::packSize).orElse(null),
                codeOrNone(line.batchNo()),
                line.expiresOn());
    }

    /** The one supplier that has the seller's name, if there is just one. */
    private @Nullable UUID seller(Transaction transaction, StatedDelivery stated) {
        var names = stated.sellerNames().stream().map(SearchText::ofName).toList();
        var named = suppliers.all(transaction).stream()
                .map(SupplierEntity::view)
                .filter(supplier -> !supplier.archived() && names.contains(SearchText.ofName(supplier.name())))
                .toList();
        return named.size() == 1 ? named.get(0).id() : null;
    }

    /** While the supplier is unknown, anybody's invoice of that number will do. */
    private static Optional<String> receiptOf(Transaction transaction, String invoiceNo, @Nullable UUID supplierId) {
        return transaction.find(String.class, """
                select number from stock_documents d
                where location_id = :branch and invoice_no = ? and supplier_id = coalesce(?::uuid, supplier_id)
                  and not exists (select from stock_documents
                                  where location_id = :branch and refers_to = d.id and kind = 'grn_reversal')
                order by version desc limit 1
                """, invoiceNo, supplierId);
    }

    private static @Nullable String codeOrNone(String text) {
        return text.isEmpty() ? null : Tally.cut(text, Limits.CODE_LENGTH);
    }
}
