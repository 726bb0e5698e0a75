package flux.imports.writing;

import flux.imports.columns.Mapping;
import flux.imports.files.FileRow;
import flux.imports.rows.Tally;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.protocol.Limits;
import flux.protocol.changes.Branch;
import flux.protocol.operations.Body;
import flux.protocol.results.Outcome;
import flux.sharing.Outgoing;
import flux.sync.push.Pusher;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** Takes the rows of one file into one branch, within one transaction. */
public interface Importer {
    int ROWS_PER_WRITE = 2_000;

    void take(FileRow row);

    void finish();

    /** What every importer works with. */
    record Job(
            Transaction transaction,
            Caller.SignedIn user,
            Branch branch,
            Pusher pusher,
            Outgoing outgoing,
            Mapping mapping,
            Tally tally) {

        /** As many documents as these lines need. */
        <L> void postInParts(List<L> lines, Function<List<L>, Body> document) {
            for (int from = 0; from < lines.size(); from += Limits.LINES_PER_DOCUMENT) {
                post(List.of(
                        document.apply(lines.subList(from, Math.min(lines.size(), from + Limits.LINES_PER_DOCUMENT)))));
            }
        }

        /** Opening figures are documents, and take the same path as any other. */
        void post(List<Body> documents) {
            var now = Instant.now();
            for (var result : pusher.pushWithin(
                    transaction,
                    user,
                    documents.stream()
                            .map(body -> Pusher.operation(Ids.next(), now, body))
                            .toList())) {
                if (result.outcome() == Outcome.REJECTED) {
                    throw new Problem(422, "invalid", result.reasons().get(0).message());
                }
                if (result.outcome() == Outcome.HELD) {
                    tally.holdOpening();
                }
            }
        }
    }
}
