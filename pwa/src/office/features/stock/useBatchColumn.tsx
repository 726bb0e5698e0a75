import { useStrings } from "../../../language/strings";
import { Named } from "../../kit/frame/Named";
import { useOffice } from "../../kit/session/context";
import type { Column } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";

interface Batched {
  batchNo?: string;
  expiresOn?: string;
}

/** A document's column of batches, if any of its lines has one. */
export function useBatchColumn(lines: Batched[]): Column<Batched> | false {
  const t = useStrings(words);
  const { formats } = useOffice();
  return (
    lines.some((line) => line.batchNo) && {
      title: t("batch"),
      cell: ({ batchNo, expiresOn }) =>
        batchNo && <Named name={batchNo} details={[expiresOn && `${t("expires")} ${formats.day(expiresOn)}`]} />,
    }
  );
}
