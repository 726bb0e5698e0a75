import type { Schemas } from "../../../api/wire";
import { type Formats, useFormats } from "../../../language/format";
import { useOffice } from "../../kit/session/context";
import type { ReportTable } from "./useReportTables";

type ColumnType = Schemas["ColumnType"];

const NUMBERS = {
  money: "money",
  price: "price",
  quantity: "quantity",
  count: "quantity",
  percent: "percent",
} as const;
const FORMATS: Partial<Record<ColumnType, keyof Formats>> = { ...NUMBERS, date: "day", time: "dateTime" };

export const isNumber = (type: ColumnType) => type in NUMBERS;
export const isText = (type: ColumnType) => !(type in FORMATS);

export function inWords(formats: Formats, type: ColumnType, value: string): string {
  const format = FORMATS[type];
  return format ? formats[format](value) : value;
}

/** In the table's own currency, which need not be that of the branch that the office has open. */
export function useTableFormats({ currency }: Pick<ReportTable, "currency">): Formats {
  const { branch, branches } = useOffice();
  return useFormats(branches.find((each) => each.currency === currency) ?? { ...branch, currency });
}
