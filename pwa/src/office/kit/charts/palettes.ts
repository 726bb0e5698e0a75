export interface Palette {
  text: string;
  rule: string;
  before: string;
  /** The accent first. Each stands out from a card by 3 to 1 or more. */
  series: string[];
}

/** A canvas cannot read the theme's variables, so these repeat its greys and its accent. */
export const PALETTES: Record<"light" | "dark", Palette> = {
  light: {
    text: "#56615e",
    rule: "#dfe4e2",
    before: "#c3cac8",
    series: ["#0b7261", "#c46a10", "#3d6fd0", "#a8449a", "#7b8a12", "#1595ad", "#80533a", "#4b3f9e"],
  },
  dark: {
    text: "#a3aba9",
    rule: "#333a38",
    before: "#56615e",
    series: ["#54bea4", "#f0a04b", "#7fa6f2", "#dd8bd1", "#bcc95a", "#8fdcec", "#c49a80", "#a398f0"],
  },
};
