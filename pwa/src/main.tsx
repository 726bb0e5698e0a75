import "./app/olderBrowsers";
import "./app/theme.css";
import { createRoot } from "react-dom/client";
import { App } from "./app/App";
import { watchForUpgrades } from "./app/upgrade";

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(<App />);
  watchForUpgrades();
}
