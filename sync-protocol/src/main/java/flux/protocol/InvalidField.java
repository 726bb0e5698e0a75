package flux.protocol;

/** Input that cannot be right, with the field at fault and the cause in words. */
public final class InvalidField extends RuntimeException {
    private final String field;

    public InvalidField(String field, String problem) {
        super(field + " " + problem);
        this.field = field;
    }

    public String field() {
        return field;
    }
}
