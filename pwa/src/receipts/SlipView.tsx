import { CODE128 } from "jsbarcode/bin/barcodes/CODE128/index.js";
import type { Slip, SlipRow } from "./slip";
import "./slip.css";

export function SlipView({ slip }: { slip: Slip }) {
  return (
    <article className="slip">
      {slip.map((row, index) => (
        <Row key={index} row={row} />
      ))}
    </article>
  );
}

function Row({ row }: { row: SlipRow }) {
  if (row.kind === "rule") {
    return <hr />;
  }
  if (row.kind === "barcode") {
    return <Barcode value={row.value} />;
  }
  return (
    <div className="slip-row" data-centred={row.centred} data-weight={row.weight}>
      <span dir="auto">{row.text}</span>
      {row.figure && <span> {row.figure}</span>}
    </div>
  );
}

const QUIET_MODULES = 10;
const BAR_HEIGHT = 28;

function Barcode({ value }: { value: string }) {
  const modules = new CODE128(value, {}).encode().data;
  const bars = [...modules.matchAll(/1+/g)].map(
    ({ 0: bar, index }) => `M${index + QUIET_MODULES} 0h${bar.length}v${BAR_HEIGHT}h-${bar.length}z`,
  );
  const width = modules.length + 2 * QUIET_MODULES;
  return (
    <svg role="img" aria-label={value} viewBox={`0 0 ${width} ${BAR_HEIGHT}`} width={width * 1.5}>
      <path d={bars.join("")} />
    </svg>
  );
}
