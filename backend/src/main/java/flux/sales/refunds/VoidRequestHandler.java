package flux.sales.refunds;

import flux.protocol.operations.SaleVoid;
import flux.protocol.operations.VoidRequest;
import flux.protocol.results.ReasonCode;
import flux.sales.SalesBook;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class VoidRequestHandler implements Handler<VoidRequest> {
    @Override
    public Class<VoidRequest> body() {
        return VoidRequest.class;
    }

    @Override
    public void prepare(Books books, Operation<VoidRequest> operation) {
        SalesBook.of(books)
                .wantForRefund(operation.body().saleId(), operation.body().shiftId());
    }

    @Override
    public Posting judge(Books books, Operation<VoidRequest> operation, Findings findings) {
        var request = operation.body();
        findings.needsReview(ReasonCode.APPROVAL_ASKED.with());
        return Voiding.judge(
                books, operation, new SaleVoid(request.saleId(), request.reason(), request.shiftId()), true, findings);
    }
}
