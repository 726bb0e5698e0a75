package flux.sharing.lists;

import com.fasterxml.jackson.databind.JsonNode;
import flux.branches.MasterEntity;
import flux.branches.MasterList;
import flux.platform.NameKey;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.sharing.CataloguePart;
import flux.sharing.FanOut;
import flux.sharing.Outgoing;
import flux.sharing.Visit;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A short list whose rows are the same in two branches if they say the same: a name, or a percentage. */
public abstract class SharedList<E extends MasterEntity<I, V>, I extends Record, V extends Record>
        extends SharedRows<E, I, V> implements CataloguePart {
    private final Class<I> input;
    private final List<String> fields;

    protected SharedList(MasterList<E, I, V> rows, FanOut fanOut, Class<I> input) {
        super(rows, fanOut);
        this.input = input;
        this.fields = Stream.of(input.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    /** What makes two rows the same. */
    protected String keyOf(JsonNode row) {
        return NameKey.of(row.path("name").asText());
    }

    @Override
    public int entriesPerParcel() {
        return 100;
    }

    @Override
    protected void send(Transaction transaction, Outgoing outgoing, @Nullable V before, E row) {
        outgoing.send(
                this, List.of(new RowChange(null, before == null ? null : Json.tree(before), Json.tree(row.view()))));
    }

    @Override
    public List<RowChange> again(Transaction origin, List<RowChange> changes) {
        return changes.stream()
                .map(change -> {
                    var row = rows.require(
                            origin, UUID.fromString(change.after().path("id").asText()));
                    return new RowChange(null, change.before(), Json.tree(row.view()));
                })
                .toList();
    }

    @Override
    public Stage stage() {
        return Stage.LISTS;
    }

    @Override
    public void sendAll(Transaction transaction, Outgoing outgoing, Overwrite overwrite) {
        var changes = rows.all(transaction).stream()
                .filter(row -> !row.archived)
                .map(row -> Json.tree(row.view()))
                .map(view -> new RowChange(null, overwrite.details() ? null : view, view));
        outgoing.send(this, changes.toList());
    }

    @Override
    public void apply(Visit<RowChange> visit, List<RowChange> changes) {
        var transaction = visit.transaction();
        var ours = rows.all(transaction).stream().collect(Collectors.groupingBy(row -> keyOf(Json.tree(row.view()))));
        for (var change : changes) {
            var own = find(ours, change.known(), change)
                    .or(() -> find(ours, change.after(), change))
                    .orElse(null);
            if (own != null) {
                var patch = change.patchOf(Json.tree(own.view()), fields, visit.isEditedSince(own.version));
                if (!patch.isEmpty()) {
                    rows.change(transaction, visit.actor(), own.id, new Patch<>(patch, input));
                }
            } else if (!change.isArchived()) {
                rows.create(transaction, visit.actor(), Json.read(change.after(), input));
            }
        }
    }

    /** The row in use, or else the one that was archived last. A new row is never taken for an archived one. */
    private Optional<E> find(Map<String, List<E>> ours, JsonNode theirs, RowChange change) {
        return ours.getOrDefault(keyOf(theirs), List.of()).stream()
                .filter(row -> !row.archived || change.before() != null)
                .max(Comparator.<E, Boolean>comparing(row -> !row.archived).thenComparing(row -> row.version));
    }
}
