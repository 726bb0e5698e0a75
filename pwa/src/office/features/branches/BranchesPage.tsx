import { NativeSelect } from "@mantine/core";
import { Plus, SearchX } from "lucide-react";
import { useState } from "react";
import { useLocation } from "wouter";
import type { Branch } from "../../../api/wire";
import { searchText, searchWords } from "../../../catalogue/searchText";
import { useStrings } from "../../../language/strings";
import { Empty } from "../../kit/feedback/Empty";
import { FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { useFilters } from "../../kit/filters/useFilters";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { reloadSession } from "../../kit/session/session";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { BranchBasics, newBranch } from "./BranchBasics";
import { branchStrings } from "./strings";

export default function BranchesPage() {
  const t = useStrings(branchStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { branches, can } = useOffice();
  const [{ q = "" }] = useFilters();
  const wanted = searchWords(q);
  const found = branches.filter(({ name, code }) =>
    wanted.every((word) => searchText(`${name} ${code}`).includes(word)),
  );
  return (
    <Page
      title={names("branches")}
      actions={
        can("manage_branches") && (
          <DialogButton label={t("add")} icon={Plus} look="main" wide>
            <NewBranchForm />
          </DialogButton>
        )
      }
    >
      {branches.length > 1 && (
        <FilterBar>
          <SearchFilter />
        </FilterBar>
      )}
      <Card>
        <Table<Branch>
          rows={found}
          link={({ id }) => `/office/branches/${id}`}
          columns={[
            { title: w("name"), cell: ({ name }) => name },
            { title: t("code"), cell: ({ code }) => code },
            { title: t("currency"), cell: ({ currency }) => currency },
            { title: t("timeZone"), cell: ({ timeZone }) => timeZone.replaceAll("_", " ") },
            {
              title: w("status"),
              cell: ({ active }) => <Tag tone={active ? "good" : "quiet"}>{t(active ? "active" : "inactive")}</Tag>,
            },
          ]}
        />
        {found.length === 0 && <Empty icon={SearchX} title={w("noMatch")} />}
      </Card>
    </Page>
  );
}

function NewBranchForm() {
  const t = useStrings(branchStrings);
  const { api, branch, branches } = useOffice();
  const [, navigate] = useLocation();
  const form = useForm(newBranch(branch));
  const [catalogueFrom, setCatalogueFrom] = useState(branch.id);

  async function open(body: typeof form.values) {
    const { id } = await api.post("/locations", { body: { ...body, catalogueFrom: catalogueFrom || undefined } });
    await reloadSession(api);
    navigate(`/office/branches/${id}`);
  }

  return (
    <Form form={form} onSubmit={open} submitLabel={t("open")}>
      <BranchBasics form={form} />
      <NativeSelect
        label={t("startWith")}
        description={catalogueFrom && t("startWithHelp")}
        data={[
          ...branches.map(({ id, name }) => ({ value: id, label: t("catalogueOf", { name }) })),
          { value: "", label: t("startEmpty") },
        ]}
        value={catalogueFrom}
        onChange={(event) => setCatalogueFrom(event.currentTarget.value)}
        {...HELP_BELOW}
      />
    </Form>
  );
}
