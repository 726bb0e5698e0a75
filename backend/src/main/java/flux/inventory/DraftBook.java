package flux.inventory;

import flux.platform.db.Table;
import flux.protocol.operations.DraftSave;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Book;
import flux.sync.Findings;
import flux.sync.Lookup;
import flux.sync.Operation;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stock documents that are still being written. */
final class DraftBook implements Book {
    private record Row(
            UUID id, @Nullable DraftSave content, boolean posted, Instant savedAt, String savedBy, long version) {}

    private static final Table<Row> DRAFTS = new Table<>("drafts", Row.class);

    private final Batch batch;
    private final Lookup<UUID, Row> drafts;
    private final Map<UUID, Row> changed = new HashMap<>();

    private DraftBook(Batch batch) {
        this.batch = batch;
        drafts = Lookup.of(
                ids -> batch.transaction()
                        .list(Row.class, "select * from drafts where location_id = :branch and id = any(?)", ids),
                Row::id);
    }

    static DraftBook of(Batch batch) {
        return batch.book(DraftBook.class, DraftBook::new);
    }

    void want(@Nullable UUID draftId) {
        drafts.want(draftId);
    }

    /** Saves the draft, or with no content discards it. Neither undoes a posting or a later save. */
    void save(UUID draftId, @Nullable DraftSave content, Operation<?> by) {
        var superseded = drafts.find(draftId)
                .filter(draft -> draft.posted() || draft.savedAt().isAfter(by.plausibleTime()));
        if (superseded.isEmpty()) {
            keep(draftId, content, false, by);
        }
    }

    void judgePosting(@Nullable UUID draftId, Findings findings) {
        if (draftId != null && drafts.find(draftId).filter(Row::posted).isPresent()) {
            findings.needsReview(ReasonCode.DRAFT_ALREADY_POSTED.with());
        }
    }

    void posted(@Nullable UUID draftId, Operation<?> by) {
        if (draftId != null) {
            keep(draftId, null, true, by);
        }
    }

    @Override
    public void write() {
        DRAFTS.upsert(batch.transaction(), changed.values());
    }

    private void keep(UUID draftId, @Nullable DraftSave content, boolean posted, Operation<?> by) {
        var row =
                new Row(draftId, content, posted, by.plausibleTime(), by.actor().name(), batch.version());
        drafts.put(draftId, row);
        changed.put(draftId, row);
    }
}
