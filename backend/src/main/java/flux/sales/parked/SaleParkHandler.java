package flux.sales.parked;

import flux.protocol.operations.SalePark;
import flux.sync.Books;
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
    public Posting judge(Books books, Operation<SalePark> operation, Findings findings) {
        return posted -> ParkedBillBook.of(books).put(operation.id(), operation.occurredAt(), operation.body());
    }

    @Override
    public boolean audited() {
        return false;
    }
}
