package flux.repricing;

/**
 * What becomes of the selected items. Those {@code withoutPrice}, those that would go {@code belowZero}, and archived
 * ones whose SKU or barcode is now another's ({@code codeTaken}) are left as they are. Of those that are
 * {@code changed}, some end {@code belowCost}, and some are {@code replacedLater} by a price that is already set to come.
 */
public record ChangeCounts(
        int selected, int changed, int withoutPrice, int belowZero, int codeTaken, int belowCost, int replacedLater) {

    static ChangeCounts all(int items) {
        return new ChangeCounts(items, items, 0, 0, 0, 0, 0);
    }
}
