package flux.inventory.documents;

import flux.platform.db.Table;
import flux.protocol.operations.DraftSave;
import flux.protocol.results.ReasonCode;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Lookup;
import flux.sync.Operation;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stock documents that are still being written. */
public final class DraftBook implements Book {
    private record Row(
            UUID id, @Nullable DraftSave content, boolean posted, Instant savedAt, String savedBy, long version) {}

    /** SQL for the branch's drafts as devices are told of them. */
    public static final String ROWS = """
            select id, version, saved_at, saved_by,
                   case when (content ->> 'as_order')::boolean is not true then content end as content,
                   case when (content ->> 'as_order')::boolean then content end as order_content
            from drafts where location_id = :branch
            """;

    private static final Table<Row> DRAFTS = new Table<>("drafts", Row.class);

    private final Books books;
    private final Lookup<UUID, Row> drafts;
    private final Map<UUID, Row> changed = new HashMap<>();

    private DraftBook(Books books) {
        this.books = books;
        drafts = Lookup.of(
                ids -> books.transaction()
                        .list(Row.class, "select * from drafts where location_id = :branch and id = any(?)", ids),
                Row::id);
    }

    public static DraftBook of(Books books) {
        return books.book(DraftBook.class, DraftBook::new);
    }

    public void want(@Nullable UUID draftId) {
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

    public void judgePosting(@Nullable UUID draftId, Findings findings) {
        if (draftId != null && drafts.find(draftId).filter(Row::posted).isPresent()) {
            findings.needsReview(ReasonCode.DRAFT_ALREADY_POSTED.with());
        }
    }

    public void posted(@Nullable UUID draftId, Operation<?> by) {
        if (draftId != null) {
            keep(draftId, null, true, by);
        }
    }

    @Override
    public void write() {
        DRAFTS.upsert(books.transaction(), changed.values());
    }

    private void keep(UUID draftId, @Nullable DraftSave content, boolean posted, Operation<?> by) {
        var row =
                new Row(draftId, content, posted, by.plausibleTime(), by.actor().name(), books.version());
        drafts.put(draftId, row);
        changed.put(draftId, row);
    }
}
