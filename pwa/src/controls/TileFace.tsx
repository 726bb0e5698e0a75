import type { ReactNode } from "react";
import classes from "./tileFace.module.css";

interface Props {
  name: string;
  colour: string | undefined;
  /** Lies over the name's first letters. */
  picture?: ReactNode;
  price?: string;
  /** In a corner of the picture. */
  mark?: string;
}

const keepUnitsWhole = (name: string) => name.replace(/(\d) (?=[a-z]{1,2}\b)/gi, "$1\u00a0");

/** An item as its tile shows it, on a till and where quick keys are arranged. */
export function TileFace({ name, colour, picture, price, mark }: Props) {
  return (
    <span className={classes.face}>
      <span
        className={classes.picture}
        style={{ backgroundColor: colour }}
        data-letters={[...name].slice(0, 2).join("")}
        data-mark={mark}
        aria-hidden
      >
        {picture}
      </span>
      <span className={classes.name}>{keepUnitsWhole(name)}</span>
      <span className={classes.price}>{price}</span>
    </span>
  );
}
