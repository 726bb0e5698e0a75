import { type CSSVariablesResolver, createTheme } from "@mantine/core";

/** One accent, at a shade that carries white text at WCAG AA. Red and yellow are kept for trouble. */
export const theme = createTheme({
  primaryColor: "flux",
  primaryShade: { light: 7, dark: 7 },
  colors: {
    flux: [
      "#e9f7f3",
      "#d3efe7",
      "#a8dfd0",
      "#79cdb8",
      "#54bea4",
      "#2fa98c",
      "#148e76",
      "#0b7261",
      "#095e50",
      "#064a3f",
    ],
    dark: [
      "#e4e8e7",
      "#c3c9c7",
      "#a3aba9",
      "#7d8684",
      "#414947",
      "#333a38",
      "#272d2c",
      "#1d2221",
      "#151918",
      "#0f1211",
    ],
  },
  fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif',
  headings: { fontWeight: "650" },
  defaultRadius: "md",
  cursorType: "pointer",
  respectReducedMotion: true,
  // The default is in `dvh`, and a browser without that unit would let a dialog outgrow the screen.
  components: { ModalRoot: { defaultProps: { yOffset: "5vh" } } },
});

/** Mantine's own greys and reds fall short of AA contrast. `--flux-*` are the surfaces that every screen shares. */
export const themeVariables: CSSVariablesResolver = () => ({
  variables: {
    "--mantine-color-red-filled": "#c22626",
  },
  light: {
    "--mantine-color-text": "#17201e",
    "--mantine-color-dimmed": "#56615e",
    "--mantine-color-placeholder": "#68726f",
    "--mantine-color-error": "#b42020",
    "--mantine-color-red-filled": "#c22626",
    "--mantine-color-red-filled-hover": "#a51f1f",
    "--mantine-color-red-text": "#b42020",
    "--mantine-color-red-light-color": "#9c1a1a",
    "--mantine-color-yellow-light-color": "#6e4a00",
    "--flux-canvas": "#f3f5f4",
    "--flux-rule": "#dfe4e2",
    "--flux-key": "#edf0ef",
  },
  dark: {
    "--mantine-color-dimmed": "#a3aba9",
    "--mantine-color-placeholder": "#98a19f",
    "--mantine-color-error": "#ff9b9b",
    "--mantine-color-red-filled": "#c22626",
    "--mantine-color-red-filled-hover": "#a51f1f",
    "--mantine-color-yellow-light": "#3a3010",
    "--mantine-color-yellow-light-hover": "#493c14",
    "--mantine-color-red-light": "#451a1a",
    "--mantine-color-red-light-hover": "#552020",
    "--mantine-color-flux-light": "#10403a",
    "--mantine-color-flux-light-hover": "#145048",
    "--flux-canvas": "#151918",
    "--flux-rule": "#333a38",
    "--flux-key": "#2d3432",
  },
});
