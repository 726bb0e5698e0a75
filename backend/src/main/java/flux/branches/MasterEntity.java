package flux.branches;

import static java.util.Objects.requireNonNullElse;

import flux.platform.SearchText;
import flux.protocol.money.Money;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A row of one of a branch's plain lists. Deleting one archives it, since an offline till may still refer to it. */
@MappedSuperclass
@IdClass(MasterEntity.Key.class)
public abstract class MasterEntity<I extends Record, V extends Record> {
    public record Key(UUID locationId, UUID id) implements Serializable {}

    @Id
    public UUID locationId;

    @Id
    public UUID id;

    public String name;
    public String searchText;
    public boolean archived;
    public long version;

    /** Takes over what was entered, in the branch's own money. */
    protected abstract void fill(I input, Money money);

    /** The row as the API and the audit log show it. */
    public abstract V view();

    protected void label(String entered, @Nullable Boolean isArchived) {
        name = entered.strip();
        searchText = SearchText.ofName(entered);
        archived = requireNonNullElse(isArchived, false);
    }
}
