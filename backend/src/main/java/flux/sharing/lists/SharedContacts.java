package flux.sharing.lists;

import static java.util.Objects.requireNonNull;

import flux.audit.AuditLog;
import flux.branches.MasterEntity;
import flux.branches.MasterList;
import flux.platform.Ids;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.protocol.changes.Branch;
import flux.sharing.FanOut;
import flux.sharing.Outgoing;
import flux.sharing.Visit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Suppliers or customers, whose rows in each branch share an identity. An import sends thousands, so this is SQL. */
public abstract class SharedContacts<E extends MasterEntity<I, V>, I extends Record, V extends Record>
        extends SharedRows<E, I, V> {
    /** A contact as it was, if it existed, and as it has been saved. */
    public record Edit(@Nullable Contact before, Contact after) {}

    private final String table;

    protected SharedContacts(MasterList<E, I, V> rows, FanOut fanOut, String table) {
        super(rows, fanOut);
        this.table = table;
    }

    /** Inserts or replaces these, and leaves alone whatever else their rows hold. */
    protected abstract void write(Transaction transaction, Branch branch, List<Contact> contacts);

    @Override
    protected void send(Transaction transaction, Outgoing outgoing, @Nullable V before, E row) {
        var was = before == null ? null : contactOf(row.id, before);
        send(transaction, outgoing, List.of(new Edit(was, contactOf(row.id, row.view()))));
    }

    /** An edit that changed nothing still reaches the branches that lack the contact. */
    public void send(Transaction transaction, Outgoing outgoing, List<Edit> edits) {
        if (!outgoing.reachesAnyone() || edits.isEmpty()) {
            return;
        }
        var ids = edits.stream().map(edit -> edit.after().id()).toList();
        var book = new ContactBook(transaction, table);
        book.markLinked(ids);
        var saved = book.byIds(ids);
        outgoing.send(
                this,
                edits.stream()
                        .map(edit -> new RowChange(
                                requireNonNull(saved.get(edit.after().id())).identity(),
                                edit.before() == null ? null : Json.tree(edit.before()),
                                Json.tree(edit.after())))
                        .toList());
    }

    @Override
    public List<RowChange> again(Transaction origin, List<RowChange> changes) {
        var ids = changes.stream()
                .map(change -> Json.read(change.after(), Contact.class).id())
                .toList();
        var now = new ContactBook(origin, table).byIds(ids);
        return IntStream.range(0, ids.size())
                .mapToObj(index -> {
                    var row = requireNonNull(now.get(ids.get(index)));
                    return new RowChange(row.identity(), changes.get(index).before(), Json.tree(row.contact()));
                })
                .toList();
    }

    @Override
    public void apply(Visit<RowChange> visit, List<RowChange> changes) {
        var book = new ContactBook(visit.transaction(), table);
        var ours = book.byIdentities(changes.stream()
                .map(change -> requireNonNull(change.identity()))
                .toList());
        var holders = book.byMemberCodes(changes.stream()
                .map(change -> change.after().path("memberCode").textValue())
                .filter(Objects::nonNull)
                .toList());
        var edits = new ArrayList<Edit>();
        var links = new HashMap<UUID, UUID>();
        for (var change : changes) {
            var identity = requireNonNull(change.identity());
            var own = ours.get(identity);
            if (own != null && own.erased()) {
                continue;
            }
            if (own == null) {
                var known = Json.read(change.known(), Contact.class);
                var namesakes = book.namesakes(known.name()).stream()
                        .filter(row -> !row.apartFrom().contains(identity))
                        .filter(row -> !ours.containsKey(row.identity())
                                && !links.containsKey(row.contact().id()))
                        .toList();
                var sure = namesakes.stream()
                        .filter(row -> !Collections.disjoint(row.contact().sureMarks(), known.sureMarks()))
                        .toList();
                if (sure.size() != 1) {
                    add(visit, change, namesakes).ifPresent(added -> {
                        edits.add(keepingCardsApart(visit, change, new Edit(null, added), holders));
                        links.put(added.id(), identity);
                    });
                    continue;
                }
                own = sure.get(0);
                links.put(own.contact().id(), identity);
            }
            var row = Json.tree(own.contact());
            var patch = change.patchOf(row, Contact.SHARED_FIELDS, visit.isEditedSince(own.version()));
            if (change.before() == null) {
                patch.remove("archived");
            }
            if (!patch.isEmpty()) {
                var edit = new Edit(own.contact(), Json.read(row.setAll(patch), Contact.class));
                edits.add(keepingCardsApart(visit, change, edit, holders));
            }
        }
        write(
                visit.transaction(),
                visit.branch(),
                edits.stream().map(Edit::after).toList());
        book.link(links);
        visit.audit(
                name(),
                edits,
                edit -> AuditLog.change(
                        visit.actor(), name(), edit.after().id(), edit.after().name(), edit.before(), edit.after()));
    }

    /** A member card that somebody else has in this branch stays theirs, and the rest of the change goes ahead. */
    private static Edit keepingCardsApart(
            Visit<RowChange> visit, RowChange change, Edit edit, Map<String, Contact> holders) {
        var after = edit.after();
        var holder = after.memberCode() == null ? null : holders.putIfAbsent(after.memberCode(), after);
        if (holder == null || holder.id().equals(after.id())) {
            return edit;
        }
        visit.couldNot(change, "member_code_taken", holder.name());
        return new Edit(
                edit.before(),
                after.withMemberCode(
                        edit.before() == null ? null : edit.before().memberCode()));
    }

    /** Nobody is made a second time beside a namesake who may be them, unless phones or emails tell the two apart. */
    private static Optional<Contact> add(Visit<RowChange> visit, RowChange change, List<ContactBook.Row> namesakes) {
        if (change.isArchived()) {
            return Optional.empty();
        }
        var theirs = Json.read(change.after(), Contact.class);
        var doubtful = namesakes.stream()
                .filter(row -> !row.contact().isToldApartFrom(theirs))
                .findFirst();
        if (doubtful.isPresent()) {
            var namesake = doubtful.get();
            visit.askWhetherSame(
                    change,
                    requireNonNull(change.identity()),
                    namesake.contact().name(),
                    namesake.identity());
            return Optional.empty();
        }
        return Optional.of(theirs.withId(Ids.next()));
    }

    private static Contact contactOf(UUID id, Record view) {
        return Json.read(Json.tree(view).put("id", id.toString()), Contact.class);
    }
}
