package flux.protocol.reordering;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * What an item will sell in a day, and how widely a day strays from that. It is the method of Teunter, Syntetos and Babai
 * (TSB): the chance that a day sells any, times what such a day sells, each smoothed by itself. The chance falls with
 * every day that sells nothing, so an item that has stopped selling fades away.
 */
public record Forecast(double perDay, double spread) {
    private static final int WEEK_DAYS = 7;
    private static final double SMOOTHING = 0.05;

    /** Enough for nine orders in ten to last, if days strayed by the bell curve. */
    private static final double SPREADS_OF_MARGIN = 1.28;

    public static Forecast of(ShelfDays days) {
        var past = of(days.soldWhileInStock());
        // Today is not over, so it can show that demand is higher but not that it is lower.
        return days.soldToday() > past.perDay ? of(days.soldWhileInStockAndToday()) : past;
    }

    /** From what each day sold, oldest first. */
    static Forecast of(double... sold) {
        double total = Arrays.stream(sold).sum();
        if (total == 0) {
            return new Forecast(0, 0);
        }
        double sellingDays =
                (double) Arrays.stream(sold).filter(units -> units > 0).count();
        double chance = sellingDays / sold.length;
        double size = total / sellingDays;
        double mean = total / sold.length;
        double variance = Arrays.stream(sold)
                        .map(units -> (units - mean) * (units - mean))
                        .sum()
                / sold.length;

        // The last week's forecasts are averaged, or the answer would depend on the day of the week that it is asked.
        double lastWeek = 0;
        for (int day = 0; day < sold.length; day++) {
            double error = sold[day] - chance * size;
            variance += SMOOTHING * (error * error - variance);
            chance += SMOOTHING * ((sold[day] > 0 ? 1 : 0) - chance);
            size += sold[day] > 0 ? SMOOTHING * (sold[day] - size) : 0;
            lastWeek += day >= sold.length - WEEK_DAYS ? chance * size : 0;
        }
        return new Forecast(lastWeek / Math.min(WEEK_DAYS, sold.length), Math.sqrt(variance));
    }

    public BigDecimal over(long days) {
        return units(perDay * days);
    }

    /** What to keep beyond the forecast, so that a busy spell of this length seldom empties the shelf. */
    public BigDecimal marginOver(int days) {
        return units(SPREADS_OF_MARGIN * spread * Math.sqrt(days));
    }

    private static BigDecimal units(double estimate) {
        return BigDecimal.valueOf(Math.round(estimate * 100), 2);
    }
}
