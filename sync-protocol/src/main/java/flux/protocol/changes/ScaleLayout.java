package flux.protocol.changes;

import flux.protocol.Require;

/**
 * How a scale prints an EAN-13: the prefix, the item's digits, the value's digits and a check digit. Any digits left
 * over stand between the item and the value, and are skipped. The item's digits are its SKU or one of its barcodes.
 */
public record ScaleLayout(String prefix, int itemDigits, int valueDigits, int valueDecimals, ScaleValue value) {
    public enum ScaleValue {
        WEIGHT,
        PRICE
    }

    public ScaleLayout {
        Require.that(prefix.matches("[0-9]{1,3}"), "prefix", "must be one to three digits");
        Require.between("itemDigits", itemDigits, 3, 7);
        Require.between("valueDigits", valueDigits, 3, 7);
        Require.between("valueDecimals", valueDecimals, 0, 3);
        Require.that(prefix.length() + itemDigits + valueDigits <= 12, "valueDigits", "must fit into 13 digits");
    }
}
