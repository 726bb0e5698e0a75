package flux.inventory;

import flux.protocol.operations.DraftSave;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class DraftSaveHandler implements Handler<DraftSave> {
    @Override
    public Class<DraftSave> body() {
        return DraftSave.class;
    }

    @Override
    public void prepare(Batch batch, Operation<DraftSave> operation) {
        DraftBook.of(batch).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<DraftSave> operation, Findings findings) {
        return signoff -> DraftBook.of(batch).save(operation.body().draftId(), operation.body(), operation);
    }

    @Override
    public boolean audited() {
        return false;
    }
}
