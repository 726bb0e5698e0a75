import { Autocomplete, Checkbox, Group } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { limits } from "../../../api/limits";
import { useBranchTaxes } from "../../../catalogue/useBranchTaxes";
import { useStrings } from "../../../language/strings";
import { type BranchTaxes, wordKey } from "../../../money/taxes";
import { HELP_BELOW } from "../../kit/forms/fields";
import { useOffice } from "../../kit/session/context";
import { customerStrings } from "./strings";

interface Props<Value> {
  name: string;
  error?: string;
  value: Value;
  onChange(value: Value): void;
}

/** Suggests the groups that customers are in, and those that offers are for. */
export function GroupField(props: Props<string>) {
  const t = useStrings(customerStrings);
  const { db } = useOffice().engine;
  const inUse = useLiveQuery(async () => {
    const [customers, offers] = await Promise.all([db.customers.toArray(), db.offers.toArray()]);
    const named = [...customers, ...offers.map(({ terms }) => terms)];
    return distinct(named.flatMap(({ customerGroup }) => customerGroup ?? [])).sort();
  }, [db]);
  return (
    <Autocomplete
      label={t("group")}
      description={t("groupHelp")}
      data={inUse}
      limit={8}
      maxLength={limits.nameLength}
      {...HELP_BELOW}
      {...props}
    />
  );
}

/** An exemption from a tax that the branch no longer has stays in the list, so that it can be taken off. */
export function ExemptionsField({ value, onChange, error }: Props<string[]>) {
  const t = useStrings(customerStrings);
  const [stored] = useState(value);
  const names = distinct([...taxNamesOf(useBranchTaxes(useOffice().engine)), ...stored]);
  const chosen = names.filter((name) => value.some((exempt) => wordKey(exempt) === wordKey(name)));
  return (
    names.length > 0 && (
      <Checkbox.Group label={t("exemptFrom")} value={chosen} onChange={onChange} error={error}>
        <Group gap="xs" mt={6} style={{ columnGap: 24 }}>
          {names.map((name) => (
            <Checkbox key={name} value={name} label={name} />
          ))}
        </Group>
      </Checkbox.Group>
    )
  );
}

function taxNamesOf({ rates, groups }: BranchTaxes): string[] {
  const grouped = groups
    .filter(({ archived }) => !archived)
    .flatMap(({ taxes, changes }) => [...taxes, ...changes.flatMap((change) => change.taxes)]);
  const single = rates.filter(({ archived, percent }) => !archived && Number(percent) > 0);
  return [...grouped, ...single].map(({ name }) => name);
}

/** Each in its first spelling. */
function distinct(names: string[]): string[] {
  const byKey = new Map(names.toReversed().map((name) => [wordKey(name), name]));
  return [...new Set(names.flatMap((name) => byKey.get(wordKey(name)) ?? []))];
}
