package flux.outgoing.webhooks;

public enum DeliveryState {
    WAITING("due_at is not null"),
    DELIVERED("due_at is null and failure is null"),
    FAILED("due_at is null and failure is not null");

    private final String condition;

    DeliveryState(String condition) {
        this.condition = condition;
    }

    /** On a row of {@code messages}. */
    String condition() {
        return condition;
    }
}
