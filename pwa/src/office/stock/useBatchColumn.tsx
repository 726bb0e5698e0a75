import { useStrings } from "../../language/strings";
import { Named } from "../frame/Named";
import type { Column } from "../frame/Table";
import { words } from "../frame/words";
import { useOffice } from "../session/context";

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
