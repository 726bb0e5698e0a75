package flux.books.model;

import flux.books.documents.Stamp;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** Sums for each branch, day and measure, and for each item, supplier, customer or method. */
public final class Figures {
    private record Key(char branch, int day, Measure measure, String subject) {}

    private final Map<Key, BigFraction> sums = new HashMap<>();

    void add(Stamp when, Measure measure, Object subject, BigFraction amount) {
        sums.merge(new Key(when.branch(), when.day(), measure, subject.toString()), amount, BigFraction::add);
    }

    public BigFraction on(char branch, int day, Measure measure, Object subject) {
        return sums.getOrDefault(new Key(branch, day, measure, subject.toString()), BigFraction.ZERO);
    }

    public BigFraction atEndOf(char branch, int day, Measure measure, Object subject) {
        return IntStream.rangeClosed(0, day)
                .mapToObj(each -> on(branch, each, measure, subject))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }
}
