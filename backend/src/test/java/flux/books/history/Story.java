package flux.books.history;

import flux.books.documents.History;
import flux.books.model.Books;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;

/**
 * All that a seed decides.
 *
 * @param truth what really happened
 * @param told the same with mistakes, and the documents that mend them
 * @param pushes how what was told reaches the server
 */
public record Story(long seed, List<Character> branches, History truth, History told, List<Push> pushes, Books books) {
    public static final int DAYS = 4;
    public static final BigDecimal SPEND_PER_POINT = new BigDecimal("3.00");
    public static final List<String> SUPPLIERS = List.of("Acme", "Bolt");
    public static final List<String> CUSTOMERS = List.of("Ada", "Ben");

    /** {@code -Dbooks.seeds=200} runs more seeds, and {@code -Dbooks.from=17} starts at another. */
    public static List<Story> several(int usually) {
        long first = Long.getLong("books.from", 1);
        return LongStream.range(first, first + Integer.getInteger("books.seeds", usually))
                .mapToObj(Story::of)
                .toList();
    }

    /** A history in which a transfer's value is defined in a circle has no one answer, so another is drawn. */
    public static Story of(long seed) {
        var dice = new Dice(seed);
        var branches = seed % 2 == 0 ? List.of('A', 'B') : List.of('A', 'B', 'C');
        while (true) {
            var truth = Wallets.usedIn(Trade.draw(dice, branches), branches, new Dice(-seed));
            truth = Invoices.addedTo(truth, new Dice(~seed));
            var told = Mistakes.madeIn(truth, dice);
            var books = Books.after(told);
            if (books.isPresent()) {
                return new Story(seed, branches, truth, told, Outboxes.send(told, dice), books.get());
            }
        }
    }

    @Override
    public String toString() {
        return "seed " + seed;
    }
}
