package flux.identity;

/** How slow it is to guess a password or a PIN. Each hash stores its own figure, so one made under either still checks. */
record HashStrength(int bcryptCost, int pinIterations) {
    /** For test servers, which make thousands of accounts. It is a property of the JVM, and no setting of a shop's. */
    private static final boolean WEAK = Boolean.getBoolean("flux.tests.weak-hashes");

    static final HashStrength IN_USE = WEAK ? new HashStrength(4, 1_000) : new HashStrength(10, 600_000);
}
