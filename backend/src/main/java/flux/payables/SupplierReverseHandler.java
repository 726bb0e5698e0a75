package flux.payables;

import flux.inventory.owed.PayableBook;
import flux.inventory.owed.SupplierEntry.SupplierEntryKind;
import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.operations.SupplierReverse;
import flux.protocol.policy.VoidPolicy;
import flux.protocol.results.ReasonCode;
import flux.shifts.DrawerBook;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.reviews.Journal;
import jakarta.inject.Singleton;

/** Undoes a payment or an opening balance on its own day. Cash goes back to the drawer that it left. */
@Singleton
class SupplierReverseHandler implements Handler<SupplierReverse> {
    private static final String WRONG_KIND = "is not a payment to a supplier or an opening balance";

    @Override
    public Class<SupplierReverse> body() {
        return SupplierReverse.class;
    }

    @Override
    public void prepare(Books books, Operation<SupplierReverse> operation) {
        var documentId = operation.body().documentId();
        PayableBook.of(books).want(documentId);
        DrawerBook.of(books).wantTakingsOf(documentId);
        Journal.of(books).want(documentId);
    }

    @Override
    public Posting judge(Books books, Operation<SupplierReverse> operation, Findings findings) {
        var documentId = operation.body().documentId();
        var payables = PayableBook.of(books);
        var entry = payables.find(documentId).orElse(null);
        if (entry == null) {
            Require.that(!Journal.of(books).isApplied(documentId), "documentId", WRONG_KIND);
            return findings.waitingFor(documentId);
        }
        Require.that(
                entry.kind() == SupplierEntryKind.PAYMENT || entry.kind() == SupplierEntryKind.OPENING,
                "documentId",
                WRONG_KIND);
        findings.amount(entry.amount().abs());
        if (payables.isReversed(documentId)) {
            return findings.blocked(ReasonCode.PAYMENT_ALREADY_REVERSED.with());
        }
        var madeAt = Journal.of(books).windowStart(documentId, entry.occurredAt());
        if (VoidPolicy.voidNeeds(books.branch().policy(), madeAt, operation.receivedAt()) == Role.SUPER_ADMIN) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.REVERSAL_WINDOW_PASSED.with());
        }
        return posted -> {
            payables.reverse(documentId, operation.id());
            DrawerBook.of(books).undo(documentId, operation.id(), posted);
            posted.label(entry.number());
        };
    }
}
