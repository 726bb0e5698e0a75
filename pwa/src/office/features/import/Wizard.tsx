import { Alert, Button, Text } from "@mantine/core";
import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { ActionBar } from "../../kit/frame/Page";
import { objectionTo } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { Mapping, type Options } from "./Mapping";
import { Outcome } from "./Outcome";
import { importStrings } from "./strings";
import { Work } from "./Work";

const LEAST_WORK_MS = 1_000;
const USUAL_ROW_MS = 0.2;

export interface ChosenFile {
  key: string;
  name: string;
  bytes: Blob;
}

/** Map the columns, see what would happen, then let it happen. The server reads the file afresh at each step. */
export function Wizard({ subject, file }: { subject: "items" | "customers" | "suppliers"; file: ChosenFile }) {
  const t = useStrings(importStrings);
  const { api, branch, formats } = useOffice();
  const [options, setOptions] = useState<Options>({});
  const request = { ...options, body: file.bytes, language: language.get() };
  const preview = useQuery({
    queryKey: [branch.id, "import", file.key, options],
    queryFn: () => api.post(`L/${subject}/import/preview`, request),
    placeholderData: keepPreviousData,
    staleTime: "static",
  });

  async function load(dryRun: boolean) {
    const startedAt = performance.now();
    const answer = await api.post(`L/${subject}/import`, { ...request, dryRun });
    return { ...answer, tookMs: performance.now() - startedAt };
  }

  const step = { networkMode: "always", onSettled: () => window.scrollTo(0, 0) } as const;
  const trial = useMutation({ ...step, mutationFn: () => load(true) });
  const real = useMutation({ ...step, mutationFn: () => load(false) });
  const work =
    (real.isPending && t("importing")) || (trial.isPending && t("checking")) || (preview.isFetching && t("reading"));
  const error = real.error ?? trial.error ?? preview.error;
  const count = preview.data?.rows;
  const answer = real.data ?? trial.data;
  // The check does all that the import will, and then undoes it.
  const expectedMs = trial.data?.tookMs ?? LEAST_WORK_MS + (count ?? 0) * USUAL_ROW_MS;

  function startOver(next: Options) {
    trial.reset();
    real.reset();
    setOptions(next);
  }

  function buttons() {
    if (real.data) {
      return (
        <Button component={Link} href={`/office/${subject}`}>
          {t("seeList")}
        </Button>
      );
    }
    if (trial.data) {
      return (
        <>
          <Button variant="default" disabled={real.isPending} onClick={() => startOver(options)}>
            {t("back")}
          </Button>
          <Button loading={real.isPending} onClick={() => real.mutate()}>
            {t("confirm")}
          </Button>
        </>
      );
    }
    if (preview.error) {
      return (
        Object.keys(options).length > 0 && (
          <Button variant="default" onClick={() => startOver({})}>
            {t("back")}
          </Button>
        )
      );
    }
    return (
      <Button disabled={!!work || preview.data?.questions.length !== 0} onClick={() => trial.mutate()}>
        {t("check")}
      </Button>
    );
  }

  return (
    <>
      <Text fw={600} style={{ overflowWrap: "anywhere" }}>
        {file.name}{" "}
        {count !== undefined && (
          <Text span c="dimmed">
            · {t("rows", { count, rows: formats.quantity(String(count)) })}
          </Text>
        )}
      </Text>
      {error && <Alert color="red">{objectionTo(error).message}</Alert>}
      {answer ? (
        <Outcome answer={answer} isDone={!!real.data} fileName={file.name} />
      ) : (
        preview.data && <Mapping preview={preview.data} options={options} onChange={startOver} />
      )}
      <ActionBar>
        {work && <Work key={work} label={work} expectedMs={expectedMs} />}
        {buttons()}
      </ActionBar>
    </>
  );
}
