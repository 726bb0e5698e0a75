import { Plus, Users } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { useFilters, useSort } from "../../kit/filters/useFilters";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { type User, useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { NewUserForm } from "./NewUserForm";
import { ResetForm } from "./ResetForm";
import { userStrings } from "./strings";
import { UserForm } from "./UserForm";
import { useAssignmentColumns } from "./useAssignmentColumns";

export default function UsersPage() {
  const t = useStrings(userStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { api, branch, can, user: me } = useOffice();
  const [{ q }] = useFilters();
  const assignsRoles = can("assign_role");
  // The Owner sees everyone at once, since people move between branches and Owners belong to none.
  const locationId = assignsRoles ? undefined : branch.id;
  const order = useSort(["name", "username", "role"]);
  const users = usePages("/users", { q, locationId, ...order });

  const assignment = useAssignmentColumns();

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
        {assignsRoles && user.hasSecondFactor && user.id !== me.id && (
          <ConfirmButton
            label={t("clearFactor")}
            title={user.displayName}
            warning={t("clearFactorWarning")}
            look="row"
            onConfirm={() => api.delete("/users/{id}/totp", { id: user.id })}
          />
        )}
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
            { ...assignment.role, sort: "role" },
            assignment.branches,
            {
              title: w("status"),
              cell: (user) => (
                <>
                  {statusOf(user)} {user.hasSecondFactor && <Tag>{t("twoStep")}</Tag>}
                </>
              ),
            },
          ]}
        />
      </Card>
    </Page>
  );
}
