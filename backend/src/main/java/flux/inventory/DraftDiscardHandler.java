package flux.inventory;

import flux.protocol.operations.DraftDiscard;
import flux.sync.Batch;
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
    public void prepare(Batch batch, Operation<DraftDiscard> operation) {
        DraftBook.of(batch).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<DraftDiscard> operation, Findings findings) {
        return signoff -> DraftBook.of(batch).save(operation.body().draftId(), null, operation);
    }
}
