package flux.branches;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.platform.Ids;
import flux.platform.NameKey;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Transaction;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Patch;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Create, change, archive and search for a plain list. Every change is versioned for devices, and audited. */
public abstract class MasterList<E extends MasterEntity<I, V>, I extends Record, V extends Record>
        implements PanacheRepositoryBase<E, MasterEntity.Key> {

    public enum NameOrder implements Sorting.Order {
        NAME;

        @Override
        public List<String> columns() {
            return List.of("searchText");
        }
    }

    /** The word for one row, in problems and in the audit log. */
    protected abstract String thing();

    protected abstract E blank();

    /** Refuses a row that would clash with another. It runs under the branch's lock. */
    protected void check(Transaction transaction, E row) {}

    /** Patterns of which any one finds a row, besides the words of the query. */
    protected List<String> otherPatterns(@Nullable String query) {
        return List.of();
    }

    protected void saved(Transaction transaction, Person actor, @Nullable V before, E row) {}

    public Page<V> search(
            Transaction transaction,
            @Nullable String query,
            @Nullable Boolean archived,
            Sorting sorting,
            Paging paging) {
        var parameters = new ArrayList<Object>(List.of(transaction.locationId(), requireNonNullElse(archived, false)));
        var found = new StringBuilder("1 = 1");
        for (var pattern : SearchText.patterns(query)) {
            found.append(" and ").append(like(pattern, parameters));
        }
        for (var pattern : otherPatterns(query)) {
            found.append(" or ").append(like(pattern, parameters));
        }
        var filter = "locationId = ?1 and archived = ?2 and (" + found + ")";
        var rows = find(filter + sorting.sql(), parameters.toArray())
                .range(paging.offset(), paging.offset() + paging.rowsToFetch() - 1)
                .list();
        return paging.page(rows).map(row -> row.view());
    }

    /** Archived rows too. */
    public List<E> all(Transaction transaction) {
        return list("locationId", transaction.locationId());
    }

    public E require(Transaction transaction, UUID id) {
        return findByIdOptional(new MasterEntity.Key(transaction.locationId(), id))
                .orElseThrow(() -> Problem.notFound(thing().replace('_', ' ')));
    }

    public E create(Transaction transaction, Person actor, I input) {
        var money = Branches.lockForChange(transaction).money();
        var row = blank();
        row.locationId = transaction.locationId();
        row.id = Ids.next();
        row.fill(input, money);
        return save(transaction, actor, null, row);
    }

    public E change(Transaction transaction, Person actor, UUID id, Patch<I> patch) {
        var money = Branches.lockForChange(transaction).money();
        var row = require(transaction, id);
        var before = row.view();
        row.fill(patch.over(before), money);
        return save(transaction, actor, before, row);
    }

    public E archive(Transaction transaction, Person actor, UUID id) {
        Branches.lockForChange(transaction);
        var row = require(transaction, id);
        var before = row.view();
        row.archived = true;
        return save(transaction, actor, before, row);
    }

    protected void requireOwnName(Transaction transaction, String table, E row) {
        var clash = "select id from " + table
                + " where location_id = :branch and name_key = ? and id <> ? and not archived";
        if (!row.archived
                && transaction
                        .find(UUID.class, clash, NameKey.of(row.name), row.id)
                        .isPresent()) {
            throw Problem.conflict("name_taken", "name", "The name " + row.name + " is already in use.");
        }
    }

    private static String like(String pattern, List<Object> parameters) {
        parameters.add(pattern);
        return "searchText like ?" + parameters.size() + " escape '\\'";
    }

    private E save(Transaction transaction, Person actor, @Nullable V before, E row) {
        check(transaction, row);
        row.version = transaction.lock();
        persistAndFlush(row);
        saved(transaction, actor, before, row);
        AuditLog.write(transaction, AuditLog.change(actor, thing(), row.id, row.name, before, row.view()));
        return row;
    }
}
