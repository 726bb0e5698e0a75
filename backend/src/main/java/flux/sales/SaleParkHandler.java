package flux.sales;

import flux.protocol.operations.SalePark;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class SaleParkHandler implements Handler<SalePark> {
    @Override
    public Class<SalePark> body() {
        return SalePark.class;
    }

    @Override
    public Posting judge(Batch batch, Operation<SalePark> operation, Findings findings) {
        return signoff -> ParkedBillBook.of(batch).put(operation.id(), operation.occurredAt(), operation.body());
    }

    @Override
    public boolean audited() {
        return false;
    }
}
