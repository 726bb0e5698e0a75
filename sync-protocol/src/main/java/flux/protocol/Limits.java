package flux.protocol;

import java.time.Duration;

/** The bound on every batch, document and queue. */
public final class Limits {
    public static final int OPERATIONS_PER_PUSH = 500;
    public static final int BYTES_PER_PUSH = 8 * 1024 * 1024;
    public static final int BYTES_PER_FORM = 256 * 1024;
    public static final int LINES_PER_DOCUMENT = 5_000;
    public static final int PAYMENTS_PER_DOCUMENT = 20;
    public static final int TAXES_PER_GROUP = 8;
    public static final int SLOTS_PER_OFFER = 10;
    public static final int UNITS_PER_USE = 100;
    public static final int COUPONS_PER_BILL = 20;
    public static final int CARDS_PER_BILL = 100;
    public static final int WAYS_TO_PAY = 12;
    public static final int QUICK_KEYS = 120;
    public static final int BYTES_PER_PHOTO = 128 * 1024;
    public static final int PHOTO_SIDE_PIXELS = 1_024;
    public static final int HIGHEST_MINIMUM_AGE = 99;
    public static final int ROWS_PER_IMPORT = 250_000;
    public static final int BYTES_PER_IMPORT = 50 * 1024 * 1024;
    public static final int LONGEST_SUPPLY_DAYS = 365;
    public static final int COMING_CHANGES = 100;
    public static final int WHOLE_DIGITS = 15;
    public static final int JSON_DEPTH = 32;
    public static final int NAME_LENGTH = 200;
    public static final int CODE_LENGTH = 64;
    public static final int NOTE_LENGTH = 1_000;

    /** How long a till may stay away and still have its prices and dates taken at face value. */
    public static final Duration LONGEST_OFFLINE = Duration.ofDays(35);

    /** How far back the lowest price is looked for, when goods come back with no receipt. */
    public static final Duration RECENT_PRICES = Duration.ofDays(30);

    private Limits() {}
}
