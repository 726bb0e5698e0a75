package flux.sharing.links;

/** Why two things may be one, the strongest reason first. */
public enum Resemblance {
    /** Enough to link them unasked, were it not for a third thing that fits only one of them. */
    STRONG,
    NAME,
    /** A phone or an email. */
    CONTACT,
    /** A barcode of the shop's own making. */
    CODE,
    SKU
}
