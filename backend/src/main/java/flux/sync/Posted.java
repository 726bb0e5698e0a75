package flux.sync;

import flux.protocol.access.Role;
import flux.protocol.results.Reason;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An operation as it goes into the books: who approved it, and what only posting it can tell. */
public final class Posted implements Flags {
    private final @Nullable Signoff signoff;
    private final Set<Reason> flags = new LinkedHashSet<>();
    private final Set<UUID> made = new LinkedHashSet<>();
    private String label = "";
    private @Nullable Record details;
    private @Nullable String memo;

    public Posted(@Nullable Signoff signoff, List<Reason> judgedFlags) {
        this.signoff = signoff;
        judgedFlags.forEach(this::flag);
    }

    public @Nullable Signoff signoff() {
        return signoff;
    }

    public boolean wasApprovedBy(Role rank) {
        return signoff != null && signoff.by().role().atLeast(rank);
    }

    @Override
    public void flag(Reason reason) {
        if (flags.size() < Objection.MOST_REASONS) {
            flags.add(reason);
        }
    }

    /** The document's number, for the audit log. */
    public void label(String number) {
        label = number;
    }

    /** What the audit log says of an operation that has no page of its own. */
    public void describe(Record described) {
        details = described;
    }

    /** Seals a detail of the posting that could not be worked out again after a restore. */
    public void remember(String detail) {
        memo = detail;
    }

    /** Names something besides its document that it has made, and for which other operations may be waiting. */
    public void made(UUID id) {
        made.add(id);
    }

    public Set<UUID> made() {
        return made;
    }

    public List<Reason> flags() {
        return List.copyOf(flags);
    }

    public String label() {
        return label;
    }

    public @Nullable Record details() {
        return details;
    }

    public @Nullable String memo() {
        return memo;
    }
}
