import { useRead } from "../../kit/data/queries";
import { ChoiceFilter } from "../../kit/filters/Filters";
import { useOffice } from "../../kit/session/context";

/** Sets `actorId`. Someone who may not list users can still pick themselves. */
export function PersonFilter({ label }: { label: string }) {
  const { user, branch, sees, can } = useOffice();
  const wanted = { locationId: can("assign_role") ? undefined : branch.id, limit: 1_000 };
  const people = useRead("/users", wanted, { enabled: sees("manage_users"), live: false }).data?.data ?? [user];
  const here = people.filter(({ role, locationIds }) => role === "super_admin" || locationIds.includes(branch.id));
  return (
    <ChoiceFilter
      name="actorId"
      label={label}
      choices={here.map(({ id, displayName }) => ({ value: id, label: displayName }))}
    />
  );
}
