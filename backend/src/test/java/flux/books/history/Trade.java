package flux.books.history;

import flux.books.documents.Document;
import flux.books.documents.Document.ShiftOpening;
import flux.books.documents.History;
import flux.books.documents.Stamp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Some days of a business, with no mistakes in them. */
final class Trade {
    static final int SECONDS_APART = Stamp.SECONDS_A_DAY / 48;

    private final List<Document> documents = new ArrayList<>();
    private final List<Function<Stamp, Optional<? extends Document>>> moves = new ArrayList<>();

    private Trade(Dice dice, List<Character> branches) {
        var counter = new Counter(dice);
        var stockroom = new Stockroom(dice);
        var vans = new Vans(dice, branches, () -> new History(documents));
        weigh(12, counter::sell);
        weigh(2, counter::voidSale);
        weigh(5, counter::takeReturn);
        weigh(1, counter::takePayment);
        weigh(1, counter::moveCash);
        weigh(9, stockroom::receive);
        weigh(3, stockroom::sendBack);
        weigh(2, stockroom::count);
        weigh(2, stockroom::writeOff);
        weigh(2, stockroom::gain);
        weigh(2, stockroom::setCost);
        weigh(6, vans::dispatch);
        weigh(10, vans::receive);
        weigh(2, vans::cancel);
    }

    static History draw(Dice dice, List<Character> branches) {
        var trade = new Trade(dice, branches);
        for (int second = 0; second < Story.DAYS * Stamp.SECONDS_A_DAY; second += SECONDS_APART) {
            int turn = second % Stamp.SECONDS_A_DAY / SECONDS_APART;
            trade.documents.add(
                    turn < branches.size()
                            ? new ShiftOpening(new Stamp(branches.get(turn), second), dice.money(200))
                            : trade.anythingAt(new Stamp(dice.pick(branches), second), dice));
        }
        return new History(trade.documents);
    }

    private void weigh(int weight, Function<Stamp, Optional<? extends Document>> move) {
        moves.addAll(Collections.nCopies(weight, move));
    }

    /** A move may have nothing to act on, such as a void before any sale. */
    private Document anythingAt(Stamp stamp, Dice dice) {
        while (true) {
            var made = dice.pick(moves).apply(stamp);
            if (made.isPresent()) {
                return made.get();
            }
        }
    }
}
