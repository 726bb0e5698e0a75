import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { columnAt } from "./options";
import { importStrings } from "./strings";

/** The file's columns, as choices. One with no title is known by its first cell. */
export function useColumnChoices({ headers, sample }: Schemas["ImportPreview"]) {
  const t = useStrings(importStrings);
  return headers.map((title, index) => {
    const example = sample.find((row) => row[index])?.[index]?.slice(0, 24);
    const untitled = [t("untitled", { number: index + 1 }), example].filter(Boolean).join(": ");
    return { value: columnAt(index), label: title || untitled };
  });
}
