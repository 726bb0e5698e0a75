import type { CSSProperties } from "react";
import { useStrings } from "../../language/strings";
import { itemStrings } from "../items/strings";
import { keepFocus, type TileProps } from "./Tiles";

interface Props extends Pick<TileProps, "colours"> {
  className: string | undefined;
  choices: { id: string; name: string }[];
  chosen?: string;
  onChoose(id: string): void;
}

/** As tabs above the tiles, or as a page in their place. */
export function Categories({ className, choices, chosen, colours, onChoose }: Props) {
  const t = useStrings(itemStrings);
  return (
    <fieldset className={className} aria-label={t("categories")}>
      {choices.map(({ id, name }) => (
        <button
          key={id}
          type="button"
          style={{ "--colour": colours.get(id) } as CSSProperties}
          aria-pressed={id === chosen}
          onMouseDown={keepFocus}
          onClick={() => onChoose(id)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}
