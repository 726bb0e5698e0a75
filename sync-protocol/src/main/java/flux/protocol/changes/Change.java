package flux.protocol.changes;

/** The present state of one thing that a device keeps a copy of. */
public record Change(ChangeKind kind, Record data) {}
