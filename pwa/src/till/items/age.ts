import type { Item } from "../../api/wire";
import type { Cart } from "../bill/cart";

/** One check serves the whole bill, unless a later item needs a higher age. */
export function needsAgeCheck(cart: Cart, { minimumAge = 0 }: Item): boolean {
  return minimumAge > (cart.checkedAge ?? 0);
}

export function withAgeChecked(cart: Cart, item: Item): Cart {
  return needsAgeCheck(cart, item) ? { ...cart, checkedAge: item.minimumAge } : cart;
}

/** The last day on which someone who is this old today can have been born. */
export function latestBirthDate(today: string, age: number): string {
  const day = `${Number(today.slice(0, 4)) - age}${today.slice(4)}`;
  const isInTheCalendar = !day.endsWith("02-29") || new Date(day).getUTCDate() === 29;
  return isInTheCalendar ? day : day.replace(/29$/, "28");
}
