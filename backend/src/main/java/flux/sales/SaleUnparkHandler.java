package flux.sales;

import flux.protocol.operations.SaleUnpark;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Journal;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class SaleUnparkHandler implements Handler<SaleUnpark> {
    @Override
    public Class<SaleUnpark> body() {
        return SaleUnpark.class;
    }

    @Override
    public void prepare(Batch batch, Operation<SaleUnpark> operation) {
        Journal.of(batch).want(operation.body().parkedId());
    }

    @Override
    public Posting judge(Batch batch, Operation<SaleUnpark> operation, Findings findings) {
        var parkedId = operation.body().parkedId();
        if (!Journal.of(batch).has(parkedId)) {
            return findings.waitingFor(parkedId);
        }
        return signoff -> ParkedBillBook.of(batch).put(parkedId, operation.occurredAt(), null);
    }

    @Override
    public boolean audited() {
        return false;
    }
}
