import { Alert, Button, Text } from "@mantine/core";
import { Download } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Figures } from "../../kit/frame/Figures";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { saveFile } from "../../kit/server/saveFile";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { gravestFirst } from "./gravestFirst";
import { problemCsv } from "./problemFile";
import { importStrings } from "./strings";
import { UnusedColumns } from "./UnusedColumns";
import { Warnings } from "./Warnings";

/** Accounts for every row of the file, before the import or after it. */
export function Outcome({
  answer,
  isDone,
  fileName,
}: {
  answer: Schemas["ImportAnswer"];
  isDone: boolean;
  /** Without one, the rows cannot be downloaded: those of gift cards have no whole codes. */
  fileName?: string;
}) {
  const t = useStrings(importStrings);
  const { formats } = useOffice();
  const { headers, problems, created, unchanged, leftOut, ignored, openingEntries } = answer;
  const counts = [
    ["created", created],
    ["updated", answer.updated - unchanged],
    ["unchanged", unchanged],
    ["leftOut", leftOut],
    ["ignored", ignored],
    ["opening", openingEntries],
  ] as const;
  const shown = counts.filter(
    ([name, count]) => count > 0 || name === "created" || name === "updated" || name === "leftOut",
  );
  const nameColumn = headers.indexOf(answer.columns.name ?? "");

  const rowColumn = {
    title: t("row"),
    cell: ({ row, sheet, cells }: Schemas["ImportProblem"]) => (
      <Named name={`${t("row")} ${row}`} details={[sheet, cells[nameColumn] || cells.find(Boolean)]} />
    ),
  };

  function download(source: string) {
    const csv = problemCsv(headers, problems, { row: t("row"), problem: t("problem") });
    saveFile(
      new File([csv], `${source.replace(/\.\w+$/, "")}-${t("problem").toLowerCase()}.csv`, { type: "text/csv" }),
    );
  }

  return (
    <>
      <Alert variant={isDone ? "light" : "default"}>
        {t(isDone ? "finished" : "wouldBe")} {isDone && answer.openingHeld && t("openingHeld")}
      </Alert>
      <Warnings warnings={answer.warnings} />
      <Figures figures={shown.map(([name, count]) => ({ label: t(name), value: formats.quantity(String(count)) }))} />
      {problems.length > 0 && (
        <Card
          title={t("problems", { total: formats.quantity(String(answer.problemCount)) })}
          actions={
            fileName && (
              <Button
                variant="subtle"
                size="compact-sm"
                leftSection={<Download size={16} />}
                onClick={() => download(fileName)}
              >
                {t("download")}
              </Button>
            )
          }
        >
          <Table
            rows={gravestFirst(problems)}
            step={10}
            columns={[
              rowColumn,
              { title: t("problem"), cell: ({ message }) => message },
              {
                title: t("outcome"),
                cell: (problem) => (
                  <Tag tone={problem.leftOut ? "bad" : "warning"}>{t(problem.leftOut ? "leftOut" : "kept")}</Tag>
                ),
              },
            ]}
          />
          {problems.length < answer.problemCount && (
            <Text size="sm" p="md">
              {t("firstOnly", { count: problems.length })}
            </Text>
          )}
        </Card>
      )}
      {answer.skipped.length > 0 && (
        <Card title={t("skipped")}>
          <Table
            rows={answer.skipped}
            step={5}
            columns={[rowColumn, { title: t("reason"), cell: ({ message }) => message }]}
          />
        </Card>
      )}
      <UnusedColumns names={answer.unusedColumns} />
    </>
  );
}
