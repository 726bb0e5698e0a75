import type { Branch } from "../../../api/wire";
import { useOffice } from "./context";

/** The other branches that this person's changes can reach: none, unless they are the Owner. */
export function useOtherBranches(): Branch[] {
  const { branch, branches, can } = useOffice();
  return can("change_every_branch") ? branches.filter(({ id, active }) => active && id !== branch.id) : [];
}
