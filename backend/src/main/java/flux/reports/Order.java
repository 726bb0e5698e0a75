package flux.reports;

/** One step of a report's order. As in SQL, a blank is greater than any value, unless blanks are to come last. */
public record Order(String key, boolean descending, boolean blanksComeLast) {
    public static Order ascending(String key) {
        return new Order(key, false, true);
    }

    public static Order descending(String key) {
        return new Order(key, true, false);
    }

    public Order blanksLast() {
        return new Order(key, descending, true);
    }
}
