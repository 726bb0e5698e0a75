package flux.imports.writing;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.imports.rows.ItemLine;
import flux.imports.words.Remark;
import flux.platform.Problem;
import flux.protocol.Language;
import flux.protocol.Limits;
import flux.protocol.operations.AdjustmentPost;
import flux.protocol.policy.AdjustmentPolicy;
import flux.sync.reviews.Review;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Brings in the stock of items that have never had any, as adjustments, so importing again never doubles it. */
final class OpeningStock {

    private final Importer.Job job;
    private final Map<UUID, AdjustmentPost.AdjustmentLine> lines = new LinkedHashMap<>();

    OpeningStock(Importer.Job job) {
        this.job = job;
    }

    void add(UUID itemId, ItemLine line) {
        if (line.stock() != null && line.stock().signum() > 0) {
            lines.put(
                    itemId,
                    new AdjustmentPost.AdjustmentLine(itemId, line.stock(), line.cost(), null, null, null, null));
        }
    }

    Set<UUID> itemIds() {
        return lines.keySet();
    }

    void post() {
        if (lines.isEmpty()) {
            return;
        }
        int offered = lines.size();
        dropThoseWithStock();
        if (lines.size() < offered) {
            job.tally().warnOfFile(Remark.STOCK_KEPT, offered - lines.size());
        }
        var all = List.copyOf(lines.values());
        var values = all.stream()
                .map(line -> line.quantity().multiply(requireNonNullElse(line.unitCost(), ZERO)))
                .toList();
        // Split into several documents, it could slip under a threshold that it exceeds as a whole.
        if (all.size() > Limits.LINES_PER_DOCUMENT
                && !job.user()
                        .role()
                        .atLeast(AdjustmentPolicy.needs(job.branch().policy(), values))) {
            throw Problem.forbidden(
                    "Opening stock of more than 5,000 items and of this value must be imported by the Owner.");
        }
        job.postInParts(all, part -> new AdjustmentPost(job.tally().word(Remark.OPENING_STOCK), part, null, null));
        job.tally().opened(all.size());
    }

    private void dropThoseWithStock() {
        var moved = """
                select distinct coalesce(merged_into, id) from items
                where location_id = :branch and exists (select from stock_movements where location_id = :branch and item_id = items.id
                                                        and (quantity <> 0 or kind = 'count'))
                """;
        job.transaction().list(UUID.class, moved).forEach(lines::remove);
        var held = "select * from reviews where location_id = :branch and state = 'held' and type = 'adjustment.post'";
        for (var review : job.transaction().list(Review.class, held)) {
            if (review.body() instanceof AdjustmentPost waiting
                    && Stream.of(Language.values())
                            .map(Remark.OPENING_STOCK::in)
                            .anyMatch(waiting.reason()::equals)) {
                waiting.lines().forEach(line -> lines.remove(line.itemId()));
            }
        }
    }
}
