package flux.protocol.access;

/** One cell of the permission table. */
public enum Grant {
    YES,
    /** Within the branch's policy. */
    IF,
    /** May read and search, and change nothing. */
    VIEW,
    NO;

    public boolean mayView() {
        return this != NO;
    }

    public boolean mayAct() {
        return this == YES || this == IF;
    }
}
