package flux.books.history;

import flux.books.documents.Goods;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A seeded stream of choices. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // Neighbouring seeds would otherwise begin alike.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    <Thing> Thing pick(List<Thing> things) {
        return things.get(random.nextInt(things.size()));
    }

    <Thing> Optional<Thing> pickIfAny(Stream<Thing> things) {
        return Optional.of(things.toList()).filter(some -> !some.isEmpty()).map(this::pick);
    }

    Goods goods() {
        return pick(List.of(Goods.values()));
    }

    /** One or two different items. */
    List<Goods> someGoods() {
        var goods = new ArrayList<>(List.of(Goods.values()));
        Collections.shuffle(goods, random);
        return goods.subList(0, between(1, 2));
    }

    BigDecimal units(Goods goods, int mostSteps) {
        return goods.step().multiply(BigDecimal.valueOf(between(1, mostSteps)));
    }

    /** From one step up to the whole. */
    BigDecimal partOf(Goods goods, BigDecimal whole) {
        return units(goods, whole.divideToIntegralValue(goods.step()).intValueExact());
    }

    /** Up to the selling price, and now and then free. */
    BigDecimal cost(Goods goods) {
        var share = BigDecimal.valueOf(oneIn(12) ? 0 : between(1_000, 9_999), 4);
        return goods.price().multiply(share).setScale(4, RoundingMode.DOWN);
    }

    BigDecimal money(int most) {
        return BigDecimal.valueOf(between(1, most * 100), 2);
    }
}
