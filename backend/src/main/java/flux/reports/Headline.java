package flux.reports;

/** A total that a report opens with, and which way a shop would like it to move. */
public record Headline(String key, Better better) {
    public enum Better {
        MORE,
        LESS,
        NEITHER
    }

    public static Headline moreIsBetter(String key) {
        return new Headline(key, Better.MORE);
    }

    public static Headline lessIsBetter(String key) {
        return new Headline(key, Better.LESS);
    }

    public static Headline neutral(String key) {
        return new Headline(key, Better.NEITHER);
    }
}
