package flux.inventory.documents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.MovementKind;
import flux.inventory.owed.PayableBook;
import flux.platform.db.Table;
import flux.protocol.money.Money;
import flux.protocol.operations.StockLine;
import flux.protocol.results.ReasonCode;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Lookup;
import flux.sync.Operation;
import flux.sync.Posted;
import flux.sync.Signoff;
import flux.sync.reviews.Journal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Posted stock documents, and the checks that all their handlers share. */
public final class StockDocumentBook implements Book {
    private static final Table<StockDocument> DOCUMENTS = new Table<>("stock_documents", StockDocument.class);
    private static final Table<StockDocument.Line> LINES =
            new Table<>("stock_document_lines", StockDocument.Line.class);

    private final Books books;
    private final CatalogueBook catalogue;
    public final Lookup<UUID, UUID> suppliers;
    public final Lookup<UUID, StockDocument> byId;
    public final Lookup<UUID, List<StockDocument>> following;
    public final Lookup<String, List<StockDocument>> byInvoice;
    private final List<StockDocument> documents = new ArrayList<>();
    private final List<StockDocument.Line> lines = new ArrayList<>();

    private StockDocumentBook(Books books) {
        this.books = books;
        catalogue = CatalogueBook.of(books);
        suppliers = Lookup.of(
                ids -> books.transaction()
                        .list(UUID.class, "select id from suppliers where location_id = :branch and id = any(?)", ids),
                id -> id);
        byId = Lookup.of(ids -> where("id", ids), StockDocument::id);
        following = Lookup.grouped(ids -> where("refers_to", ids), document -> requireNonNull(document.refersTo()));
        byInvoice = Lookup.grouped(
                numbers -> where("invoice_no", numbers), document -> requireNonNull(document.invoiceNo()));
    }

    public static StockDocumentBook of(Books books) {
        return books.book(StockDocumentBook.class, StockDocumentBook::new);
    }

    /** Objects to each item, and to the supplier, that the branch does not know. */
    public boolean knows(List<? extends StockLine> entered, @Nullable UUID supplierId, Findings findings) {
        var unknown = entered.stream()
                .filter(line -> catalogue.find(line.itemId()).isEmpty())
                .toList();
        boolean supplier = supplierId == null || suppliers.find(supplierId).isPresent();
        unknown.forEach(line -> findings.blocked(ReasonCode.UNKNOWN_ITEM.with(requireNonNullElse(line.name(), "?"))));
        if (!supplier) {
            findings.blocked(ReasonCode.UNKNOWN_SUPPLIER.with());
        }
        return unknown.isEmpty() && supplier;
    }

    /** Names all that reversing or correcting this document will look up. */
    public void wantWithFollowers(UUID documentId) {
        byId.want(documentId);
        following.want(documentId);
        StockBook.of(books).wantEntriesOf(documentId);
        PayableBook.of(books).want(documentId);
        Journal.of(books).want(documentId);
    }

    public boolean isReversed(UUID grnId) {
        return following.get(grnId).stream()
                .anyMatch(later -> later.kind() == StockDocument.StockDocumentKind.GRN_REVERSAL);
    }

    public List<StockDocument.Line> linesOf(UUID documentId) {
        var stored = books.transaction()
                .list(
                        StockDocument.Line.class,
                        "select * from stock_document_lines where location_id = :branch and document_id = ?",
                        documentId);
        return Stream.concat(stored.stream(), lines.stream())
                .filter(line -> line.documentId().equals(documentId))
                .toList();
    }

    /** Numbers and keeps a document's head. */
    public void add(
            StockDocument.StockDocumentKind kind,
            Operation<?> operation,
            StockDocument.Particulars about,
            Posted posted) {
        var document = new StockDocument(
                operation.id(),
                kind,
                DocumentNumbers.next(books, kind.prefix),
                about.supplierId(),
                about.invoiceNo(),
                about.refersTo(),
                about.orderId(),
                about.reason(),
                about.note(),
                operation.actor().id(),
                operation.actor().name(),
                Signoff.nameOf(posted.signoff()),
                operation.occurredAt(),
                dayOf(kind, operation, about),
                books.version());
        documents.add(document);
        byId.put(document.id(), document);
        if (document.refersTo() != null) {
            following.get(document.refersTo()).add(document);
        }
        if (document.invoiceNo() != null) {
            byInvoice.get(document.invoiceNo()).add(document);
        }
        posted.label(document.number());
    }

    public void addLine(Cause cause, UUID itemId, LotUnits lotUnits, @Nullable BigDecimal unitCost) {
        addLine(cause, itemId, lotUnits, unitCost, null, null);
    }

    /** The units and their cost are single ones, whatever pack they came in. */
    public void addLine(
            Cause cause,
            UUID itemId,
            LotUnits lotUnits,
            @Nullable BigDecimal unitCost,
            @Nullable BigDecimal packSize,
            @Nullable String supplierCode) {
        var countedAt = cause.kind() == MovementKind.COUNT ? cause.time() : null;
        lines.add(new StockDocument.Line(
                cause.documentId(),
                cause.line(),
                itemId,
                Money.plain(lotUnits.quantity()),
                unitCost,
                packSize,
                lotUnits.batchNo(),
                lotUnits.expiresOn(),
                countedAt,
                supplierCode));
    }

    @Override
    public void write() {
        DOCUMENTS.insert(books.transaction(), documents);
        LINES.insert(books.transaction(), lines);
    }

    /** A receipt that replaces another belongs to that one's day. */
    private LocalDate dayOf(
            StockDocument.StockDocumentKind kind, Operation<?> operation, StockDocument.Particulars about) {
        return Optional.ofNullable(kind == StockDocument.StockDocumentKind.GRN ? about.refersTo() : null)
                .flatMap(byId::find)
                .filter(replaced -> replaced.kind() == kind)
                .map(StockDocument::businessDay)
                .orElse(books.branch().businessDay(operation.plausibleTime()));
    }

    private List<StockDocument> where(String column, Set<?> values) {
        return books.transaction()
                .list(
                        StockDocument.class,
                        "select * from stock_documents where location_id = :branch and " + column + " = any(?)",
                        values);
    }
}
