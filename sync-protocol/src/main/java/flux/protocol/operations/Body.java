package flux.protocol.operations;

/** What an operation says, apart from who said it and when. Each kind is listed in {@link OperationType}. */
public interface Body {}
