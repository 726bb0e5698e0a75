import { Button } from "@mantine/core";
import { Fragment, useEffect, useState } from "react";
import { QrCode } from "../controls/QrCode";
import { language } from "../language/language";
import { useStrings } from "../language/strings";
import { paperlessStrings } from "../paperless/strings";
import { DISPLAY_CHANNEL, type Message, type View } from "./channel";
import classes from "./display.module.css";
import { displayStrings } from "./strings";

/** Faces the customer. It only shows what the till tells it. */
export default function DisplayPage() {
  const t = useStrings(displayStrings);
  const view = useView();
  const title = t("title");
  useEffect(() => {
    document.title = title;
  }, [title]);

  if (!view?.headline) {
    return (
      <main className={classes.idle}>
        <h1>{view?.shop ?? title}</h1>
        <p>{t(view ? "welcome" : "noTill")}</p>
        {document.fullscreenEnabled && (
          <Button
            className={classes.fullScreen}
            variant="default"
            onClick={() => document.documentElement.requestFullscreen()}
          >
            {t("fullScreen")}
          </Button>
        )}
      </main>
    );
  }
  return (
    <main className={classes.screen}>
      <section className={classes.bill}>
        <h1>{view.shop}</h1>
        {view.isPaid ? <Thanks address={view.receiptAddress} /> : <Lines view={view} />}
      </section>
      <dl className={classes.sums}>
        {view.sums.map(({ label, amount }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{amount}</dd>
          </div>
        ))}
        <div className={classes.headline}>
          <dt>{view.headline.label}</dt>
          <dd>{view.headline.amount}</dd>
        </div>
        {view.saved && (
          <div className={classes.saved}>
            <dt>{view.saved.label}</dt>
            <dd>{view.saved.amount}</dd>
          </div>
        )}
        {view.points && (
          <div>
            <dt>{view.points.label}</dt>
            <dd>{view.points.amount}</dd>
          </div>
        )}
      </dl>
    </main>
  );
}

function Lines({ view }: { view: View }) {
  const bringIntoSight = (row: HTMLElement | null) => row?.scrollIntoView({ block: "nearest" });
  return (
    <ul className={classes.lines}>
      {view.lines.map(({ key, name, detail, amount, savings }) => (
        <li
          key={key}
          ref={key === view.latest ? bringIntoSight : undefined}
          data-latest={key === view.latest || undefined}
        >
          <span dir="auto">
            {name}
            {detail && <small>{detail}</small>}
          </span>
          <span>{amount}</span>
          {savings?.map((saving) => (
            <Fragment key={saving.label}>
              <small dir="auto" className={classes.saving}>
                {saving.label}
              </small>
              <small className={classes.saving}>{saving.amount}</small>
            </Fragment>
          ))}
        </li>
      ))}
    </ul>
  );
}

function Thanks({ address }: { address?: string }) {
  const t = useStrings(displayStrings);
  const paperless = useStrings(paperlessStrings);
  return (
    <div className={classes.thanks}>
      <strong>{t("thanks")}</strong>
      {address && (
        <>
          <QrCode text={address} label={paperless("scan")} width="min(42vh, 70vw)" />
          <span aria-hidden>{paperless("scan")}</span>
        </>
      )}
    </div>
  );
}

function useView(): View | undefined {
  const [view, setView] = useState<View>();
  useEffect(() => {
    const channel = new BroadcastChannel(DISPLAY_CHANNEL);
    const callOut = () => channel.postMessage({ from: "display" } satisfies Message);
    channel.onmessage = ({ data }: MessageEvent<Message>) => {
      if (data.from !== "till") {
        return;
      }
      if (data.view) {
        language.set(data.view.language);
        setView(data.view);
      } else {
        callOut();
      }
    };
    callOut();
    return () => channel.close();
  }, []);
  return view;
}
