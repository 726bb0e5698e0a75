import { useRead } from "../../kit/data/queries";
import { ChoiceFilter } from "../../kit/filters/Filters";
import { useOffice } from "../../kit/session/context";

/** Sets `actorId`. Someone who may not list users can still pick themselves, and the Owner can pick an API key. */
export function PersonFilter({ label }: { label: string }) {
  const { user, branch, sees, can } = useOffice();
  const wanted = { locationId: can("assign_role") ? undefined : branch.id, limit: 1_000 };
  const people = useRead("/users", wanted, { enabled: sees("manage_users"), live: false }).data?.data ?? [user];
  const keys = useRead("/api-keys", { limit: 1_000 }, { enabled: sees("manage_integrations"), live: false }).data?.data;
  const actors = [...people.map((person) => ({ ...person, name: person.displayName })), ...(keys ?? [])];
  const here = actors.filter(({ role, locationIds }) => role === "super_admin" || locationIds.includes(branch.id));
  return (
    <ChoiceFilter name="actorId" label={label} choices={here.map(({ id, name }) => ({ value: id, label: name }))} />
  );
}
