import type { Category } from "../api/wire";

export type TileColour = NonNullable<Category["colour"]>;

/** Each carries white text at WCAG AA, and neighbours in this order differ plainly. */
export const PALETTE: Record<TileColour, string> = {
  green: "#2b7d3b",
  blue: "#1f6bc4",
  orange: "#bd5200",
  purple: "#7348c2",
  red: "#c2343a",
  teal: "#0a7a85",
  brown: "#86593a",
  pink: "#bb3581",
  olive: "#737212",
  grey: "#5d6a73",
};

/**
 * Every category's colour, by its id. Those with none chosen take turns at the palette, oldest first and counting the
 * archived, so that adding, renaming or recolouring one changes no other.
 */
export function coloursOf(categories: Category[]): ReadonlyMap<string | undefined, string | undefined> {
  const turns = Object.values(PALETTE);
  return new Map(
    categories
      .toSorted((first, second) => (first.id < second.id ? -1 : 1))
      .map(({ id, colour }, index) => [id, colour ? PALETTE[colour] : turns[index % turns.length]]),
  );
}
