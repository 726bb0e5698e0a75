import type { Schemas } from "../../../api/wire";
import type { Input } from "../../kit/server/routes";

export type Options = Omit<Input<"post", "L/items/import">, "body" | "dryRun">;
export type Field = Schemas["ImportField"];

export interface StepProps {
  preview: Schemas["ImportPreview"];
  options: Options;
  onChange(options: Options): void;
}

export const NO_COLUMN = "-";

/** By position, since two columns may share a title. */
export const columnAt = (index: number | undefined) => (index === undefined ? NO_COLUMN : `#${index + 1}`);

export const parameterOf = (field: Field) => field.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Columns chosen on one sheet mean nothing on another. */
export function choosing(options: Options, parameter: string, value: string | boolean | undefined): Options {
  const kept = parameter === "sheet" ? { openingStock: options.openingStock } : options;
  return { ...kept, [parameter]: value };
}

/** Only gift cards have no name. */
export const isOfCards = ({ fields }: Schemas["ImportPreview"]) => !fields.includes("name");
