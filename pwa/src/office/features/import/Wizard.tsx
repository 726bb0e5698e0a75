import { Alert, Button, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { useCatalogue } from "../../kit/data/useCopy";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { ActionBar } from "../../kit/frame/Page";
import { objectionTo } from "../../kit/server/problems";
import { refreshAll } from "../../kit/server/refresh";
import { useOffice } from "../../kit/session/context";
import { useUsualTaxRate } from "../items/useUsualTaxRate";
import { Mapping } from "./Mapping";
import { Outcome } from "./Outcome";
import type { Options } from "./options";
import { Questions } from "./Questions";
import { StoredRows } from "./StoredRows";
import { importStrings } from "./strings";
import { TaxRateField } from "./TaxRateField";
import { Warnings } from "./Warnings";
import { Work } from "./Work";

const LEAST_WORK_MS = 1_000;
const USUAL_ROW_MS = 0.2;
const TYPING_PAUSE_MS = 500;

export interface ChosenFile {
  key: string;
  name: string;
  bytes: Blob;
}

/** Map the columns, see what would happen, then let it happen. The server reads the file afresh at each step. */
export function Wizard({
  subject,
  file,
}: {
  subject: "items" | "customers" | "suppliers" | "cards";
  file: ChosenFile;
}) {
  const t = useStrings(importStrings);
  const { api, branch, formats } = useOffice();
  const { catalogue } = useCatalogue();
  const isItems = subject === "items";
  const isCards = subject === "cards";
  // A shop's first items bring their stock. Later, a quantity is as likely to be a supplier's.
  const [initial] = useState<Options>(() => (isItems && catalogue.all().length === 0 ? { openingStock: true } : {}));
  const [options, setOptions] = useState(initial);
  const { everyBranch, choice } = useEveryBranch(t("staysHere", branch));
  const usualRate = useUsualTaxRate();
  const [typed, setTyped] = useState<{ rate?: string }>();
  const rate = typed ? typed.rate : usualRate;
  const defaultTaxRate = isItems ? rate : undefined;
  const [settledRate] = useDebouncedValue(defaultTaxRate, TYPING_PAUSE_MS);
  const request = { ...options, defaultTaxRate, body: file.bytes, language: language.get() };
  const preview = useQuery({
    queryKey: [branch.id, "import", subject, file.key, options, settledRate],
    queryFn: () => api.post(`L/${subject}/import/preview`, request),
    placeholderData: keepPreviousData,
    staleTime: "static",
  });

  async function load(dryRun: boolean) {
    const startedAt = performance.now();
    const answer = await api.post(`L/${subject}/import`, {
      ...request,
      dryRun,
      everyBranch: dryRun || isCards ? undefined : everyBranch,
    });
    return { ...answer, tookMs: performance.now() - startedAt };
  }

  const step = { networkMode: "always", onSettled: () => window.scrollTo(0, 0) } as const;
  const trial = useMutation({ ...step, mutationFn: () => load(true) });
  const real = useMutation({ ...step, mutationFn: () => load(false), onSuccess: refreshAll });
  const work =
    (real.isPending && t("importing")) || (trial.isPending && t("checking")) || (preview.isFetching && t("reading"));
  const error = real.error ?? trial.error ?? preview.error;
  const count = preview.data?.rows;
  const answer = real.data ?? trial.data;
  const needsRate = isItems && preview.data?.hasTaxRates === false;
  const isSettled =
    preview.data?.questions.length === 0 && preview.data.doubts.length === 0 && !(needsRate && rate === undefined);
  // The check does all that the import will, and then undoes it.
  const expectedMs = trial.data?.tookMs ?? LEAST_WORK_MS + (count ?? 0) * USUAL_ROW_MS;

  function startOver(next: Options) {
    trial.reset();
    real.reset();
    setOptions(next);
  }

  function reset() {
    setTyped(undefined);
    startOver(initial);
  }

  function buttons() {
    if (real.data) {
      return (
        <Button component={Link} href={isCards ? "/office/customers/cards" : `/office/${subject}`}>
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
        (options !== initial || typed) && (
          <Button variant="default" onClick={reset}>
            {t("back")}
          </Button>
        )
      );
    }
    return (
      <Button disabled={!!work || !isSettled} onClick={() => trial.mutate()}>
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
      {trial.data && !real.data && !isCards && choice}
      {answer ? (
        <Outcome answer={answer} isDone={!!real.data} fileName={isCards ? undefined : file.name} />
      ) : (
        preview.data && (
          <>
            <Questions preview={preview.data} options={options} onChange={startOver} />
            {isItems && (
              <TaxRateField isNeeded={needsRate} value={rate} onChange={(next) => setTyped({ rate: next })} />
            )}
            <Warnings warnings={preview.data.warnings} />
            <StoredRows preview={preview.data} />
            <Mapping preview={preview.data} options={options} onChange={startOver} />
          </>
        )
      )}
      <ActionBar>
        {work && <Work key={work} label={work} expectedMs={expectedMs} />}
        {buttons()}
      </ActionBar>
    </>
  );
}
