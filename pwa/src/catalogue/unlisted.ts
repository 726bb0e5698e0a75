/** Stands for the item on a line of something that is not in the catalogue. */
export const NO_ITEM = "00000000-0000-0000-0000-000000000000";
