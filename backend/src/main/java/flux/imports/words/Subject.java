package flux.imports.words;

import java.util.Set;

/** What a file lists. A gift card's code is its {@link ImportField#BARCODE}. */
public enum Subject {
    ITEM,
    CUSTOMER,
    SUPPLIER,
    CARD;

    public Set<ImportField> fields() {
        return switch (this) {
            case ITEM -> ImportField.OF_ITEMS;
            case CUSTOMER -> ImportField.OF_CUSTOMERS;
            case SUPPLIER -> ImportField.OF_SUPPLIERS;
            case CARD -> ImportField.OF_CARDS;
        };
    }
}
