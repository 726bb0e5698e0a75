package flux.books.model;

import static flux.books.documents.Goods.TEA;
import static org.assertj.core.api.Assertions.assertThat;

import flux.books.documents.Document;
import flux.books.documents.Document.Arrival;
import flux.books.documents.Document.Correction;
import flux.books.documents.Document.Count;
import flux.books.documents.Document.Dispatch;
import flux.books.documents.Document.Gain;
import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.Reversal;
import flux.books.documents.Document.Sale;
import flux.books.documents.Document.SupplierReturn;
import flux.books.documents.Document.Voiding;
import flux.books.documents.Document.WriteOff;
import flux.books.documents.History;
import flux.books.documents.Line;
import flux.books.documents.Payment;
import flux.books.documents.Stamp;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Holds the model itself to cases that are small enough to check at a glance. Each document has a day to itself. */
class BooksTest {
    private final List<Document> documents = new ArrayList<>();

    @Test
    void aCorrectedCostReachesSalesLossesAndTheOtherBranch() {
        var receipt = receive("Acme", 40, "15.00");
        var sale = sell(2);
        send('A', 'B', 10);
        var loss = add(new WriteOff(next('A'), tea(1)));
        add(new Correction(next('A'), receipt, 0, new BigDecimal("1.50")));

        assertThat(List.of(value('A'), on(sale, Measure.COST_OF_SALES), on(loss, Measure.WRITTEN_OFF), value('B')))
                .containsExactly(40.5, 3.0, 1.5, 15.0);
    }

    @Test
    void aShortSaleCostsWhatComesInNextOnItsOwnDay() {
        receive("Acme", 1, "1.00");
        var sale = sell(3);
        receive("Acme", 10, "4.00");

        assertThat(List.of(on(sale, Measure.COST_OF_SALES), value('A'))).containsExactly(9.0, 32.0);
    }

    @Test
    void aVoidComesBackAtTheSettledCost() {
        var sale = sell(5);
        receive("Acme", 10, "2.00");
        add(new Voiding(next('A'), sale));

        assertThat(List.of(on(sale, Measure.COST_OF_SALES), value('A'))).containsExactly(0.0, 20.0);
    }

    @Test
    void reversingADuplicateChangesACountsVarianceAndNotTheStock() {
        receive("Acme", 10, "1.00");
        var duplicate = receive("Acme", 10, "1.00");
        var count = add(new Count(next('A'), tea(10)));
        add(new Reversal(next('A'), duplicate));

        assertThat(List.of(on(count, Measure.COUNTED_SHORT), value('A'))).containsExactly(0.0, 10.0);
    }

    @Test
    void goodsGoBackAtWhatTheirSupplierCharged() {
        receive("Acme", 2, "10.00");
        receive("Bolt", 2, "20.00");
        add(new SupplierReturn(next('A'), "Acme", tea(2)));

        assertThat(value('A')).isEqualTo(40.0);
    }

    @Test
    void theFirstCostAppliesToEverythingBeforeIt() {
        add(new Gain(next('A'), tea(900)));
        assertThat(books().orElseThrow().cost('A', TEA)).isEmpty();

        receive("Acme", 10, "6.00");
        assertThat(value('A')).isEqualTo(5460.0);
    }

    @Test
    void goodsThatSettleTheirOwnShortfallHaveNoOneValue() {
        receive("Acme", 1, "1.00");
        sell(1);
        send('A', 'B', 5);
        assertThat(books()).isPresent();

        send('B', 'A', 5);
        assertThat(books()).isEmpty();
    }

    private Stamp receive(String supplier, int units, String unitCost) {
        return add(new Receipt(next('A'), supplier, List.of(tea(units).costing(new BigDecimal(unitCost)))));
    }

    private Stamp sell(int units) {
        return add(new Sale(
                next('A'),
                List.of(tea(units)),
                new Payment("Ada", Payment.Method.CASH, tea(units).price())));
    }

    private void send(char from, char to, int units) {
        var dispatch = add(new Dispatch(next(from), to, tea(units)));
        add(new Arrival(next(to), dispatch, tea(units), BigDecimal.ZERO, BigDecimal.ZERO));
    }

    private Stamp add(Document document) {
        documents.add(document);
        return document.stamp();
    }

    private Stamp next(char branch) {
        return new Stamp(branch, documents.size() * Stamp.SECONDS_A_DAY);
    }

    private Optional<Books> books() {
        return Books.after(new History(documents));
    }

    private double value(char branch) {
        return books().orElseThrow()
                .figures()
                .atEndOf(branch, documents.size(), Measure.VALUE, TEA)
                .doubleValue();
    }

    private double on(Stamp stamp, Measure measure) {
        return books().orElseThrow()
                .figures()
                .on(stamp.branch(), stamp.day(), measure, TEA)
                .doubleValue();
    }

    private static Line tea(int units) {
        return new Line(TEA, BigDecimal.valueOf(units));
    }
}
