package flux.inventory;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Share;
import flux.inventory.ledger.StockBook;
import flux.platform.db.Table;
import flux.protocol.money.Money;
import flux.protocol.operations.StockLine;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Book;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Journal;
import flux.sync.Lookup;
import flux.sync.Operation;
import flux.sync.Signoff;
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
final class StockDocumentBook implements Book {
    private static final Table<StockDocument> DOCUMENTS = new Table<>("stock_documents", StockDocument.class);
    private static final Table<StockDocument.Line> LINES =
            new Table<>("stock_document_lines", StockDocument.Line.class);

    private final Batch batch;
    private final CatalogueBook catalogue;
    final Lookup<UUID, UUID> suppliers;
    final Lookup<UUID, StockDocument> byId;
    final Lookup<UUID, List<StockDocument>> following;
    final Lookup<String, List<StockDocument>> byInvoice;
    private final List<StockDocument> documents = new ArrayList<>();
    private final List<StockDocument.Line> lines = new ArrayList<>();

    private StockDocumentBook(Batch batch) {
        this.batch = batch;
        catalogue = CatalogueBook.of(batch);
        suppliers = Lookup.of(
                ids -> batch.transaction()
                        .list(UUID.class, "select id from suppliers where location_id = :branch and id = any(?)", ids),
                id -> id);
        byId = Lookup.of(ids -> where("id", ids), StockDocument::id);
        following = Lookup.grouped(ids -> where("refers_to", ids), document -> requireNonNull(document.refersTo()));
        byInvoice = Lookup.grouped(
                numbers -> where("invoice_no", numbers), document -> requireNonNull(document.invoiceNo()));
    }

    static StockDocumentBook of(Batch batch) {
        return batch.book(StockDocumentBook.class, StockDocumentBook::new);
    }

    /** Objects to each item, and to the supplier, that the branch does not know. */
    boolean knows(List<? extends StockLine> entered, @Nullable UUID supplierId, Findings findings) {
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
    void wantWithFollowers(UUID documentId) {
        byId.want(documentId);
        following.want(documentId);
        StockBook.of(batch).wantEntriesOf(documentId);
        Journal.of(batch).want(documentId);
    }

    boolean isReversed(UUID grnId) {
        return following.get(grnId).stream()
                .anyMatch(later -> later.kind() == StockDocument.StockDocumentKind.GRN_REVERSAL);
    }

    List<StockDocument.Line> linesOf(UUID documentId) {
        var stored = batch.transaction()
                .list(
                        StockDocument.Line.class,
                        "select * from stock_document_lines where location_id = :branch and document_id = ?",
                        documentId);
        return Stream.concat(stored.stream(), lines.stream())
                .filter(line -> line.documentId().equals(documentId))
                .toList();
    }

    /** Numbers and keeps a document's head. */
    void add(
            StockDocument.StockDocumentKind kind,
            Operation<?> operation,
            StockDocument.Particulars about,
            @Nullable Signoff signoff,
            Findings findings) {
        var document = new StockDocument(
                operation.id(),
                kind,
                DocumentNumbers.next(batch, kind.prefix),
                about.supplierId(),
                about.invoiceNo(),
                about.refersTo(),
                about.reason(),
                about.note(),
                operation.actor().id(),
                operation.actor().name(),
                Signoff.nameOf(signoff),
                operation.occurredAt(),
                dayOf(kind, operation, about),
                batch.version());
        documents.add(document);
        byId.put(document.id(), document);
        if (document.refersTo() != null) {
            following.get(document.refersTo()).add(document);
        }
        if (document.invoiceNo() != null) {
            byInvoice.get(document.invoiceNo()).add(document);
        }
        findings.label(document.number());
    }

    void addLine(Cause cause, UUID itemId, Share share, @Nullable BigDecimal unitCost) {
        var countedAt = cause.kind() == MovementKind.COUNT ? cause.time() : null;
        lines.add(new StockDocument.Line(
                cause.documentId(),
                cause.line(),
                itemId,
                Money.plain(share.quantity()),
                unitCost,
                share.batchNo(),
                share.expiresOn(),
                countedAt));
    }

    @Override
    public void write() {
        DOCUMENTS.insert(batch.transaction(), documents);
        LINES.insert(batch.transaction(), lines);
    }

    /** A receipt that replaces another belongs to that one's day. */
    private LocalDate dayOf(
            StockDocument.StockDocumentKind kind, Operation<?> operation, StockDocument.Particulars about) {
        return Optional.ofNullable(kind == StockDocument.StockDocumentKind.GRN ? about.refersTo() : null)
                .flatMap(byId::find)
                .filter(replaced -> replaced.kind() == kind)
                .map(StockDocument::businessDay)
                .orElse(batch.branch().businessDay(operation.plausibleTime()));
    }

    private List<StockDocument> where(String column, Set<?> values) {
        return batch.transaction()
                .list(
                        StockDocument.class,
                        "select * from stock_documents where location_id = :branch and " + column + " = any(?)",
                        values);
    }
}
