package flux.protocol;

/** Input that cannot be right, with the field at fault and the cause in words. */
public final class InvalidField extends RuntimeException {
    private final String field;
    private final String problem;

    public InvalidField(String field, String problem) {
        super(field + " " + problem);
        this.field = field;
        this.problem = problem;
    }

    public String problem() {
        return problem;
    }

    public String field() {
        return field;
    }
}
