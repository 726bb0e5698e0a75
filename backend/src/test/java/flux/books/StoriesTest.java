package flux.books;

import static org.assertj.core.api.Assertions.assertThat;

import flux.books.documents.Document;
import flux.books.documents.Document.Arrival;
import flux.books.documents.Document.CashMove;
import flux.books.documents.Document.Correction;
import flux.books.documents.Document.Dispatch;
import flux.books.documents.Document.Gain;
import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.Return;
import flux.books.documents.Document.Reversal;
import flux.books.documents.Document.SupplierReturn;
import flux.books.documents.Goods;
import flux.books.documents.Payment.Method;
import flux.books.documents.Stamp;
import flux.books.history.Story;
import flux.books.model.Measure;
import flux.books.model.Rule;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The properties are worth only as much as the histories that they run by default. */
class StoriesTest {
    private static final List<Story> STORIES =
            LongStream.rangeClosed(1, ModelPropertyIT.SEEDS).mapToObj(Story::of).toList();

    @Test
    void aSeedAlwaysTellsTheSameStory() {
        assertThat(Story.of(1).told()).isEqualTo(STORIES.get(0).told());
        assertThat(Story.of(1).pushes()).isEqualTo(STORIES.get(0).pushes());
    }

    @Test
    void theyHoldEveryKindOfDocument() {
        assertThat(Stream.of(Document.class.getDeclaredClasses()).filter(Class::isRecord))
                .isNotEmpty()
                .allMatch(kind -> all(Document.class).anyMatch(kind::isInstance));
        assertThat(all(Receipt.class).flatMap(receipt -> receipt.lines().stream()))
                .anyMatch(line -> line.batch() != null);
        assertThat(STORIES.stream()
                        .flatMap(story -> story.truth().all(Receipt.class))
                        .flatMap(receipt -> receipt.lines().stream()))
                .anyMatch(line -> line.unitCost() != null && line.unitCost().signum() == 0);
        assertThat(all(Return.class).map(Return::restocked)).contains(true, false);
        assertThat(all(Return.class).map(back -> back.refund().method())).contains(Method.values());
        assertThat(all(Gain.class).map(gain -> gain.line().unitCost() == null)).contains(true, false);
        assertThat(all(SupplierReturn.class).map(SupplierReturn::supplier)).containsAll(Story.SUPPLIERS);
        assertThat(all(CashMove.class).map(move -> move.amount().signum())).contains(1, -1);
    }

    @Test
    void theyCallOnEveryRuleOfCost() {
        assertThat(STORIES.stream().flatMap(story -> story.books().rulesUsed().stream()))
                .contains(Rule.values());
    }

    @Test
    void theyLoseAndFindValueInEveryWay() {
        assertThat(EnumSet.range(Measure.WRITTEN_OFF, Measure.RETURNED_DAMAGED))
                .allMatch(loss -> STORIES.stream()
                        .anyMatch(story -> Stream.of(Goods.values())
                                .anyMatch(goods -> story.books()
                                                .figures()
                                                .atEndOf('A', Story.DAYS, loss, goods)
                                                .doubleValue()
                                        > 0.01)));
    }

    @Test
    void transfersArriveInPartsAndAreSentOnAndSentBack() {
        assertThat(STORIES)
                .anyMatch(story -> story.truth()
                                .all(Arrival.class)
                                .map(Arrival::origin)
                                .distinct()
                                .count()
                        < story.truth().all(Arrival.class).count());
        assertThat(STORIES.stream().flatMap(StoriesTest::nextLegs)).contains("on", "back");
    }

    @Test
    void documentsArriveADayLateAndTwice() {
        assertThat(STORIES).allSatisfy(story -> {
            var arrived = story.pushes().stream()
                    .flatMap(push -> push.stamps().stream())
                    .toList();
            var firstTime = arrived.stream().distinct().toList();
            assertThat(firstTime).hasSameSizeAs(story.told().documents()).hasSizeLessThan(arrived.size());
            assertThat(IntStream.range(1, firstTime.size()))
                    .anyMatch(index -> firstTime.get(index - 1).second()
                                    - firstTime.get(index).second()
                            > Stamp.SECONDS_A_DAY);
        });
    }

    @Test
    void everyStoryMendsBothKindsOfMistakeOnALaterDay() {
        assertThat(STORIES).allSatisfy(story -> {
            assertThat(story.told().all(Correction.class))
                    .anyMatch(mend -> mend.stamp().day() > mend.origin().day());
            assertThat(story.told().all(Reversal.class))
                    .anyMatch(mend -> mend.stamp().day() > mend.origin().day());
            assertThat(story.told().mended()).isEqualTo(story.truth());
        });
    }

    private static <Kind extends Document> Stream<Kind> all(Class<Kind> kind) {
        return STORIES.stream().flatMap(story -> story.told().all(kind));
    }

    /** Where an item was sent after some of it had arrived. */
    private static Stream<String> nextLegs(Story story) {
        return story.truth()
                .all(Arrival.class)
                .flatMap(arrival -> story.truth()
                        .all(Dispatch.class)
                        .filter(sent -> sent.line().goods() == arrival.line().goods())
                        .filter(sent -> sent.stamp().branch() == arrival.stamp().branch())
                        .filter(sent -> sent.stamp().second() > arrival.stamp().second())
                        .map(sent -> sent.to() == arrival.origin().branch() ? "back" : "on"));
    }
}
