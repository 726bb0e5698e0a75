package flux.sales.parked;

import flux.protocol.operations.SaleUnpark;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.reviews.Journal;
import jakarta.inject.Singleton;

@Singleton
class SaleUnparkHandler implements Handler<SaleUnpark> {
    @Override
    public Class<SaleUnpark> body() {
        return SaleUnpark.class;
    }

    @Override
    public void prepare(Books books, Operation<SaleUnpark> operation) {
        Journal.of(books).want(operation.body().parkedId());
    }

    @Override
    public Posting judge(Books books, Operation<SaleUnpark> operation, Findings findings) {
        var parkedId = operation.body().parkedId();
        if (!Journal.of(books).has(parkedId)) {
            return findings.waitingFor(parkedId);
        }
        return posted -> ParkedBillBook.of(books).put(parkedId, operation.occurredAt(), null);
    }

    @Override
    public boolean audited() {
        return false;
    }
}
