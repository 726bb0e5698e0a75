package flux.inventory.documents;

import flux.protocol.operations.DraftSave;
import flux.sync.Books;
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
    public void prepare(Books books, Operation<DraftSave> operation) {
        DraftBook.of(books).want(operation.body().draftId());
    }

    @Override
    public Posting judge(Books books, Operation<DraftSave> operation, Findings findings) {
        return posted -> DraftBook.of(books).save(operation.body().draftId(), operation.body(), operation);
    }

    @Override
    public boolean audited() {
        return false;
    }
}
