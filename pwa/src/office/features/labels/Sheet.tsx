import type { CSSProperties } from "react";
import type { OnShelf } from "../offer-terms/onShelf";
import type { Bars } from "./bars";
import classes from "./labels.module.css";
import type { Paper } from "./papers";

export type LabelKind = "shelf" | "barcode";

export interface Label {
  name: string;
  price?: string;
  /** Its own, where an offer has made `price` lower. */
  usualPrice?: string;
  offerLines?: OnShelf["lines"];
  unit?: string;
  bars?: Bars;
}

const mm = (length: number) => `${length}mm`;

/** One sheet, or one label of a roll, at its true size. */
export function Sheet({ paper, kind, labels }: { paper: Paper; kind: LabelKind; labels: (Label | undefined)[] }) {
  const { page, label, columns, rows, columnGap } = paper;
  const style = {
    width: mm(page[0]),
    height: mm(page[1]),
    gridTemplate: `repeat(${rows}, ${mm(label[1])}) / repeat(${columns}, ${mm(label[0])})`,
    columnGap: mm(columnGap),
    "--wide": mm(label[0] / 100),
    "--high": mm(label[1] / 100),
  };
  return (
    <div className={classes.page} style={style}>
      {labels.map((each, place) => (
        <div key={place} className={classes.place}>
          {each && <OneLabel kind={kind} {...each} />}
        </div>
      ))}
    </div>
  );
}

function OneLabel({ kind, name, price, usualPrice, offerLines = [], unit, bars }: Label & { kind: LabelKind }) {
  const fitting = {
    "--letters": (price?.length ?? 0) + (unit ? 2 : 0) + (usualPrice?.length ?? 0) / 2,
  } as CSSProperties;
  const offerLetters = offerLines.reduce((letters, { words, when }) => letters + words.length + when.length + 4, 0);
  return (
    <figure className={classes.label} data-kind={kind} data-offer={offerLetters > 0 || undefined} aria-label={name}>
      <div className={classes.name} dir="auto">
        {name}
      </div>
      {offerLetters > 0 && (
        <div className={classes.offers} style={{ "--letters": offerLetters } as CSSProperties} dir="auto">
          {offerLines.map(({ words, when }, place) => (
            <span key={place}>
              {place > 0 && " · "}
              <strong>{words}</strong> {when}
            </span>
          ))}
        </div>
      )}
      <div className={classes.price} style={fitting}>
        {usualPrice && <s>{usualPrice}</s>}
        {price}
        {price && unit && <small> / {unit}</small>}
      </div>
      {bars && (
        <>
          <svg
            aria-hidden="true"
            viewBox={`0 0 ${bars.modules.length} 1`}
            preserveAspectRatio="none"
            style={{ maxWidth: mm(bars.modules.length * 0.45), marginInline: "auto" }}
          >
            <path
              d={[...bars.modules.matchAll(/1+/g)]
                .map(({ 0: bar, index }) => `M${index} 0h${bar.length}v1h-${bar.length}z`)
                .join("")}
            />
          </svg>
          <div className={classes.code}>{bars.code}</div>
        </>
      )}
    </figure>
  );
}
