package flux.books.documents;

import java.time.LocalTime;

/** Where and when a document was made. No two share a second, so this also names it. Days count from 0. */
public record Stamp(char branch, int second) {
    public static final int SECONDS_A_DAY = 86_400;

    public int day() {
        return second / SECONDS_A_DAY;
    }

    @Override
    public String toString() {
        return "%s day %d %tT".formatted(branch, day(), LocalTime.ofSecondOfDay(second % SECONDS_A_DAY));
    }
}
