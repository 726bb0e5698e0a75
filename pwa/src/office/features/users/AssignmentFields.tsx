import { Checkbox, NativeSelect, Stack } from "@mantine/core";
import type { Role } from "../../../api/wire";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { choicesOf } from "../../kit/filters/Filters";
import { HELP_BELOW, Pair } from "../../kit/forms/fields";
import type { FormState } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { userStrings } from "./strings";

const ROLES: Role[] = ["cashier", "store_manager", "auditor", "super_admin"];

export interface Assignment {
  role: Role;
  locationIds: string[];
}

/** The Owner has no branch, an auditor any number, and the others exactly one. */
export function assignmentOf({ role, locationIds }: Assignment, usualBranchId: string): Assignment {
  if (role === "super_admin" || role === "auditor") {
    return { role, locationIds: role === "auditor" ? locationIds : [] };
  }
  return { role, locationIds: [locationIds[0] ?? usualBranchId] };
}

export function AssignmentFields({
  form,
}: {
  form: Pick<FormState<Assignment>, "values" | "text" | "named"> & { set(changes: Partial<Assignment>): void };
}) {
  const t = useStrings(userStrings);
  const w = useStrings(words);
  const roles = useStrings(shopWords);
  const { branch, branches, can } = useOffice();
  const { role, locationIds } = assignmentOf(form.values, branch.id);
  if (!can("assign_role")) {
    return null;
  }
  return (
    <Pair>
      <NativeSelect
        label={t("role")}
        description={t(role)}
        data={ROLES.map((value) => ({ value, label: roles(value) }))}
        {...HELP_BELOW}
        {...form.text("role")}
      />
      {role === "auditor" && (
        <Checkbox.Group
          label={t("branches")}
          value={locationIds}
          onChange={(chosen) => form.set({ locationIds: chosen })}
        >
          <Stack gap="xs" mt={6}>
            {branches.map(({ id, name }) => (
              <Checkbox key={id} value={id} label={name} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
      {(role === "cashier" || role === "store_manager") && (
        <NativeSelect
          label={w("branch")}
          data={choicesOf(branches)}
          value={locationIds[0]}
          onChange={(event) => form.set({ locationIds: [event.currentTarget.value] })}
          {...form.named("locationIds")}
        />
      )}
    </Pair>
  );
}
