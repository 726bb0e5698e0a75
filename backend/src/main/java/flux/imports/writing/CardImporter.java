package flux.imports.writing;

import flux.cards.CardBook;
import flux.imports.files.FileRow;
import flux.imports.rows.CardLines;
import flux.imports.words.Remark;
import flux.protocol.operations.Body;
import flux.protocol.operations.CardAdjust;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Opens gift cards with the balances that a former till had. A card that Flux already has is never changed. */
public final class CardImporter implements Importer {
    private record Pending(FileRow row, CardLines.CardLine line) {}

    private final Job job;
    private final CardLines lines;
    private final Map<UUID, String> rowOf = new HashMap<>();
    private final Map<UUID, Pending> pending = new LinkedHashMap<>();

    public CardImporter(Job job, CardLines lines) {
        this.job = job;
        this.lines = lines;
    }

    @Override
    public void take(FileRow row) {
        lines.read(row).ifPresent(line -> {
            var earlier = rowOf.putIfAbsent(line.key().cardId(), row.place());
            if (earlier == null) {
                pending.put(line.key().cardId(), new Pending(row, line));
            } else {
                job.tally().leaveOut(row, Remark.REPEATED, "…" + line.key().ending(), earlier);
            }
        });
        if (pending.size() == ROWS_PER_WRITE) {
            finish();
        }
    }

    @Override
    public void finish() {
        var homes = CardBook.homesOf(job.transaction(), job.branch(), pending.keySet());
        var reason = job.tally().word(Remark.IMPORTED_CARD);
        var openings = new ArrayList<Body>();
        pending.forEach((id, card) -> {
            var line = card.line();
            var homeId = homes.get(id);
            if (homeId == null) {
                job.tally().saved(null, line);
                openings.add(new CardAdjust(null, line.key().text(), null, line.balance(), reason, line.expiresOn()));
            } else if (homeId.equals(job.branch().id())) {
                job.tally().saved(line, line);
            } else {
                job.tally().leaveOut(card.row(), Remark.CARD_OF_OTHER_BRANCH);
            }
        });
        job.post(openings);
        job.tally().opened(openings.size());
        pending.clear();
    }
}
