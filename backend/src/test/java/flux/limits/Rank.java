package flux.limits;

/** The roles, from the least authority to the most, with the percentage that each may take off by default. */
enum Rank {
    AUDITOR(0),
    CASHIER(10),
    MANAGER(50),
    OWNER(100);

    final int discountPercent;

    Rank(int discountPercent) {
        this.discountPercent = discountPercent;
    }

    boolean isBelow(Rank other) {
        return compareTo(other) < 0;
    }
}
