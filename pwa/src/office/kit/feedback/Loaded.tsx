import { Button, Center, Loader } from "@mantine/core";
import { CircleAlert, CloudOff } from "lucide-react";
import type { ReactNode } from "react";
import { useStrings } from "../../../language/strings";
import { Unreachable } from "../../../sync/Connection";
import { objectionTo } from "../server/problems";
import { words } from "../words/words";
import { Empty } from "./Empty";

export interface Loadable<Value> {
  data: Value | undefined;
  error?: Error | null;
  refetch?(): unknown;
}

/** Shows its children once there is something to show, and until then why there is not. */
export function Loaded<Value>({ query, children }: { query: Loadable<Value>; children(value: Value): ReactNode }) {
  const t = useStrings(words);
  if (query.data !== undefined) {
    return children(query.data);
  }
  if (!query.error) {
    return <Waiting />;
  }
  return (
    <Empty icon={query.error instanceof Unreachable ? CloudOff : CircleAlert} hint={objectionTo(query.error).message}>
      <Button variant="default" onClick={() => query.refetch?.()}>
        {t("retry")}
      </Button>
    </Empty>
  );
}

export function Waiting() {
  const t = useStrings(words);
  return (
    <Center p="xl">
      <Loader size="sm" role="progressbar" aria-label={t("loading")} />
    </Center>
  );
}
