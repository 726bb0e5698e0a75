import { useWindowEvent } from "@mantine/hooks";
import type { ReactNode, RefObject } from "react";
import { type Cart, removeLine, stepSelection } from "../bill/cart";
import { stepLine } from "../bill/stepLine";
import { useCounter } from "../context";
import type { Commands } from "./commands";

const LINE_KEYS: Record<string, (cart: Cart) => Cart> = {
  ArrowDown: (cart) => stepSelection(cart, 1),
  ArrowUp: (cart) => stepSelection(cart, -1),
  Delete: (cart) => removeLine(cart, cart.selected),
};

/** Letters and digits always go to the search. Other keys work the bill while nothing is typed there. */
export function useKeys(commands: Commands, searchField: RefObject<HTMLInputElement | null>, dialog: ReactNode) {
  const counter = useCounter();
  const { cart, money } = counter;

  function actionFor({ key, code, altKey, target }: KeyboardEvent): (() => void) | undefined {
    if (altKey) {
      // By the letter printed on the key; by its place where Alt makes it another character, as on a Mac.
      const pressed = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace("Key", "");
      return Object.values(commands).find(({ letter }) => letter === pressed)?.run;
    }
    if (searchField.current?.value) {
      return undefined;
    }
    if (key === "Enter") {
      return target === searchField.current || target === document.body ? commands.pay.run : undefined;
    }
    if (key === "+" || key === "-") {
      return () => stepLine(counter, cart.get().selected, key === "+" ? 1 : -1);
    }
    const edit = LINE_KEYS[key];
    return key === "?" ? commands.keys.run : edit && (() => cart.change(money, edit));
  }

  useWindowEvent("keydown", (event) => {
    // A held-down Enter would pay and take the exact cash, unseen.
    if (event.key === "Enter" && event.repeat) {
      event.preventDefault();
    }
    if (dialog || event.defaultPrevented || event.ctrlKey || event.metaKey) {
      return;
    }
    const action = actionFor(event);
    if (action) {
      event.preventDefault();
      action();
    } else if (/^\S$/.test(event.key)) {
      searchField.current?.focus();
    }
  });
}
