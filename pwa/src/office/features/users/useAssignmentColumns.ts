import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { useOffice } from "../../kit/session/context";
import type { Assignment } from "./AssignmentFields";
import { userStrings } from "./strings";

/** A table's columns for the role and the branches of a user or an API key. */
export function useAssignmentColumns() {
  const t = useStrings(userStrings);
  const roles = useStrings(shopWords);
  const { branches } = useOffice();
  const branchesOf = ({ role, locationIds }: Assignment) =>
    role === "super_admin"
      ? t("everyBranch")
      : branches
          .filter(({ id }) => locationIds.includes(id))
          .map(({ name }) => name)
          .join(", ");
  return {
    role: { title: t("role"), cell: ({ role }: Assignment) => roles(role) },
    branches: branches.length > 1 && { title: t("branches"), cell: branchesOf },
  };
}
