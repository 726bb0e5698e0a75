import type { Item } from "../../../api/wire";
import { combinedRate } from "../../../money/combinedRate";
import { decimal } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { useOffice } from "../../kit/session/context";

/** A choice of tax is a group's id, or else a percentage. */
export function taxFieldsOf(choice: string): { taxRate?: string; taxGroupId?: string } {
  return choice.includes("-") ? { taxGroupId: choice } : { taxRate: choice };
}

/** The branch's single rates and its tax groups, for one list. */
export function useTaxChoices() {
  const { formats } = useOffice();
  const rates = useRead("L/tax-rates", { limit: 1_000 }).data?.data ?? [];
  const groups = useRead("L/tax-groups", { limit: 1_000 }).data?.data ?? [];
  const rateNames = new Map(rates.map(({ percent, name }) => [decimal(percent).toFixed(), name]));

  function labelOf(percent: string) {
    const name = rateNames.get(percent);
    return name && !name.includes("%") ? `${name} · ${formats.percent(percent)}` : formats.percent(percent);
  }

  return {
    /** With the one that is `chosen`, even if the branch has no such rate yet. */
    choices: (chosen = "0") => [
      ...[...new Set(["0", ...rateNames.keys(), taxFieldsOf(chosen).taxRate || "0"])].map((value) => ({
        value,
        label: labelOf(value),
      })),
      ...groups.map(({ id, name }) => ({ value: id, label: name })),
    ],
    /** A sale's line tells only a rate. One that nothing but a group comes to is taken for that group. */
    choiceFor({ taxRate = "0", taxGroupId }: Partial<Item>): string {
      const rate = decimal(taxRate).toFixed();
      const isSingle = rate === "0" || rateNames.has(rate);
      return taxGroupId ?? ((!isSingle && groups.find(({ taxes }) => combinedRate(taxes) === rate)?.id) || rate);
    },
  };
}
