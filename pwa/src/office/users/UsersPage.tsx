import { Plus, Users } from "lucide-react";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { DialogButton } from "../forms/DialogButton";
import { Empty } from "../frame/Empty";
import { FilterBar, SearchFilter } from "../frame/Filters";
import { Card, Page } from "../frame/Page";
import { PagedTable } from "../frame/PagedTable";
import { Tag } from "../frame/Tag";
import { useFilters, useSort } from "../frame/useFilters";
import { words } from "../frame/words";
import { ExportButton } from "../reports/ExportButton";
import { usePages } from "../server/queries";
import { type User, useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { NewUserForm } from "./NewUserForm";
import { ResetForm } from "./ResetForm";
import { userStrings } from "./strings";
import { UserForm } from "./UserForm";

export default function UsersPage() {
  const t = useStrings(userStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const roles = useStrings(shopWords);
  const { branch, branches, can } = useOffice();
  const [{ q }] = useFilters();
  const assignsRoles = can("assign_role");
  // The Owner sees everyone at once, since people move between branches and Owners belong to none.
  const locationId = assignsRoles ? undefined : branch.id;
  const order = useSort(["name", "username", "role"]);
  const users = usePages("/users", { q, locationId, ...order });

  const branchesOf = ({ role, locationIds }: User) =>
    role === "super_admin"
      ? t("everyBranch")
      : branches
          .filter(({ id }) => locationIds.includes(id))
          .map(({ name }) => name)
          .join(", ");
  const statusOf = ({ active, hasPin, role }: User) => {
    if (!active) {
      return <Tag>{t("disabled")}</Tag>;
    }
    return hasPin || role === "auditor" ? <Tag tone="good">{t("active")}</Tag> : <Tag tone="warning">{t("noPin")}</Tag>;
  };
  const actionsOn = (user: User) =>
    (assignsRoles || user.role === "cashier") && (
      <>
        <DialogButton label={w("edit")} title={user.displayName} look="row">
          <UserForm user={user} />
        </DialogButton>
        <DialogButton label={t("reset")} title={t("resetTitle", { name: user.displayName })} look="row">
          <ResetForm user={user} />
        </DialogButton>
      </>
    );

  return (
    <Page
      title={names("users")}
      actions={
        <>
          <ExportButton name="users" q={q} everyBranch={assignsRoles} {...order} />
          {can("manage_users") && (
            <DialogButton label={t(assignsRoles ? "add" : "addCashier")} icon={Plus} look="main" wide>
              <NewUserForm />
            </DialogButton>
          )}
        </>
      }
    >
      <FilterBar>
        <SearchFilter />
      </FilterBar>
      <Card>
        <PagedTable
          pages={users}
          empty={<Empty icon={Users} title={t("empty")} hint={t("emptyHint")} />}
          actions={can("manage_users") && actionsOn}
          columns={[
            { title: w("name"), sort: "name", cell: (user) => user.displayName },
            { title: w("username"), sort: "username", cell: (user) => user.username },
            { title: t("role"), sort: "role", cell: (user) => roles(user.role) },
            branches.length > 1 && { title: t("branches"), cell: branchesOf },
            { title: w("status"), cell: statusOf },
          ]}
        />
      </Card>
    </Page>
  );
}
