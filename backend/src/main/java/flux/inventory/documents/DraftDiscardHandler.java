package flux.inventory.documents;

import flux.protocol.operations.DraftDiscard;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class DraftDiscardHandler implements Handler<DraftDiscard> {
    @Override
    public Class<DraftDiscard> body() {
        return DraftDiscard.class;
    }

    @Override
    public void prepare(Books books, Operation<DraftDiscard> operation) {
        DraftBook.of(books).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Books books, Operation<DraftDiscard> operation, Findings findings) {
        return posted -> DraftBook.of(books).save(operation.body().draftId(), null, operation);
    }
}
