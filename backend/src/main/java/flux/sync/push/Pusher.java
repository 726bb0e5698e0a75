package flux.sync.push;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.DatabaseFailure;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.protocol.operations.Body;
import flux.protocol.operations.OperationType;
import flux.protocol.results.Result;
import flux.sync.Books;
import flux.sync.ErrandSlips;
import flux.sync.Handlers;
import flux.sync.reviews.Journal;
import flux.sync.reviews.Seals;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** The one write path for documents. A push is one transaction: lock, decide in memory, write, commit. */
@Singleton
public class Pusher {
    private static final Logger LOG = Logger.getLogger(Pusher.class);

    /** {@code statements} counts what was sent to the database, which must not grow with the push. */
    public record Pushed(List<Result> results, int statements) {}

    private record Committed(Pushed pushed, List<ErrandSlips.Slip> errands) {}

    private final Database database;
    private final Handlers handlers;
    private final Seals seals;
    private final Errands errands;
    private final Redactions redactions;

    Pusher(Database database, Handlers handlers, Seals seals, Errands errands, Redactions redactions) {
        this.redactions = redactions;
        this.database = database;
        this.handlers = handlers;
        this.seals = seals;
        this.errands = errands;
    }

    /** If some operations make the push fail, the rest are committed and the culprits are named in a 5xx. */
    public Pushed push(Caller caller, UUID locationId, List<JsonNode> operations, Instant now) {
        var culprits = new ArrayList<String>();
        var arrivals = operations.parallelStream().map(Arrival::read).toList();
        var pushed = pushIsolating(caller, locationId, arrivals, now, culprits);
        if (!culprits.isEmpty()) {
            throw new Problem(500, "operation_failed", "Flux could not take some operations. The others are done.")
                    .causedBy(culprits);
        }
        return pushed;
    }

    /** Posts operations as part of other work, such as an import, whose transaction they share. Errands wait for the next round. */
    public List<Result> pushWithin(Transaction transaction, Caller caller, List<JsonNode> operations) {
        transaction.lock();
        var books = new Books(transaction, handlers, Instant.now());
        var results = new Intake(books, handlers, seals, caller)
                .take(operations.stream().map(Arrival::read).toList());
        books.write();
        return results;
    }

    /** Opens the books as a push would, to see what something would do, and writes nothing. */
    public <T> T rehearse(Caller caller, UUID locationId, Function<Books, T> work) {
        return database.inBranch(caller, locationId, transaction -> {
            transaction.lock();
            transaction.abandon();
            return work.apply(new Books(transaction, handlers, Instant.now()));
        });
    }

    /** Opens the books for a change that is no document, in that change's transaction. Errands wait for the next round. */
    public <T> T amend(Transaction transaction, Function<Books, T> work) {
        transaction.lock();
        var books = new Books(transaction, handlers, Instant.now());
        var done = work.apply(books);
        books.write();
        return done;
    }

    /** An operation that the server makes on a signed-in caller's behalf. */
    public static JsonNode operation(UUID id, Instant occurredAt, Body body) {
        return Json.tree(
                Map.of("id", id, "type", OperationType.of(body).wireName(), "occurredAt", occurredAt, "body", body));
    }

    private Pushed pushIsolating(
            Caller caller, UUID locationId, List<Arrival> arrivals, Instant now, List<String> culprits) {
        try {
            return pushLocking(caller, locationId, arrivals, now);
        } catch (RuntimeException failure) {
            if (failure instanceof Problem || DatabaseFailure.isPassing(failure) || arrivals.isEmpty()) {
                throw failure;
            }
            if (arrivals.size() == 1) {
                LOG.error("An operation made its batch fail", failure);
                culprits.add(arrivals.get(0).sentId());
                return new Pushed(List.of(), 0);
            }
            int half = arrivals.size() / 2;
            var first = pushIsolating(caller, locationId, arrivals.subList(0, half), now, culprits);
            var second = pushIsolating(caller, locationId, arrivals.subList(half, arrivals.size()), now, culprits);
            var results = Stream.concat(first.results().stream(), second.results().stream());
            return new Pushed(results.toList(), first.statements() + second.statements());
        }
    }

    private Pushed pushLocking(Caller caller, UUID locationId, List<Arrival> arrivals, Instant now) {
        var committed = Books.withLocks(
                locationId,
                locks -> database.inBranch(caller, locationId, transaction -> {
                    transaction.lock(locks);
                    var books = new Books(transaction, handlers, now);
                    var results =
                            new Intake(books, handlers, seals, caller).take(redactions.admit(transaction, arrivals));
                    if (Journal.of(books).isUnchanged()) {
                        transaction.abandon();
                    } else {
                        books.write();
                    }
                    return new Committed(
                            new Pushed(results, transaction.statements()),
                            books.errands().written());
                }));
        errands.finish(committed.errands());
        return committed.pushed();
    }
}
