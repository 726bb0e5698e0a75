package flux.protocol.operations;

public enum PaymentMethod {
    CASH,
    CARD,
    CREDIT,
    OTHER
}
