import { Checkbox, NativeSelect, TextInput } from "@mantine/core";
import { useState } from "react";
import { limits } from "../../../api/limits";
import type { Branch } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { HELP_BELOW, NameField, Pair } from "../../kit/forms/fields";
import type { FormState } from "../../kit/forms/useForm";
import { words } from "../../kit/words/words";
import { branchStrings } from "./strings";
import { useChoices } from "./useChoices";

type Basics = Pick<Branch, "name" | "code" | "currency" | "timeZone" | "pricesIncludeTax">;

/** A further branch most likely trades as the one before it does. */
export function newBranch(like?: Basics): Basics {
  return {
    name: "",
    code: "",
    currency: like?.currency ?? "",
    timeZone: like?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
    pricesIncludeTax: like?.pricesIncludeTax ?? true,
  };
}

const initialsOf = (name: string) =>
  Array.from(name.matchAll(/(?:^|\s)([\p{L}\p{N}])/gu), ([, initial]) => initial)
    .slice(0, 3)
    .join("")
    .toUpperCase();

export function BranchBasics({
  form,
}: {
  form: Pick<FormState<Basics>, "values" | "text" | "check"> & { set(changes: Partial<Basics>): void };
}) {
  const t = useStrings(branchStrings);
  const w = useStrings(words);
  const [isNew] = useState(form.values.code === "");
  const { currencies, zones } = useChoices(form.values);

  /** The code follows the name until someone types one of their own. */
  function rename(name: string) {
    const { code, name: former } = form.values;
    form.set(isNew && code === initialsOf(former) ? { name, code: initialsOf(name) } : { name });
  }

  return (
    <>
      <Pair>
        <NameField label={t("name")} {...form.text("name")} onChange={(event) => rename(event.currentTarget.value)} />
        <TextInput
          label={t("code")}
          description={t("codeHelp")}
          required
          maxLength={limits.codeLength}
          autoCapitalize="characters"
          {...HELP_BELOW}
          {...form.text("code")}
        />
        <NativeSelect
          label={t("currency")}
          required
          data={[{ value: "", label: w("choose") }, ...currencies]}
          {...form.text("currency")}
        />
        <NativeSelect
          label={t("timeZone")}
          required
          data={[{ value: "", label: w("choose") }, ...zones]}
          {...form.text("timeZone")}
        />
      </Pair>
      <Checkbox label={t("pricesIncludeTax")} description={t("fixedLater")} {...form.check("pricesIncludeTax")} />
    </>
  );
}
