import type { DrawRow } from "./escpos";

const LINE_DOTS = 32;
const FONT_DOTS = 23;

/** The browser shapes any script, such as Thai or Arabic, and the printer gets a picture of it. */
export const drawRow: DrawRow = ({ text, figure = "", centred, weight }, widthDots) => {
  const canvas = new OffscreenCanvas(widthDots, LINE_DOTS);
  const pen = canvas.getContext("2d");
  if (!pen) {
    throw new Error("This browser cannot draw text");
  }
  const font = `${weight ? "bold " : ""}${FONT_DOTS}px sans-serif`;
  pen.font = font;
  const room = widthDots - (figure ? pen.measureText(` ${figure}`).width : 0);
  const lines = wrap(text, (line) => pen.measureText(line).width <= room);

  canvas.height = lines.length * LINE_DOTS;
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  Object.assign(pen, { font, fillStyle: "black", textBaseline: "middle", textAlign: centred ? "center" : "left" });
  for (const [index, line] of lines.entries()) {
    pen.fillText(line, centred ? widthDots / 2 : 0, (index + 0.5) * LINE_DOTS, room);
  }
  pen.textAlign = "right";
  pen.fillText(figure, widthDots, LINE_DOTS / 2);
  return pen.getImageData(0, 0, canvas.width, canvas.height);
};

/** By words as the script has them, since Thai puts no spaces between its own. */
function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  let line = "";
  for (const { segment } of new Intl.Segmenter(undefined, { granularity: "word" }).segment(text)) {
    if (line && !fits(line + segment)) {
      lines.push(line);
      line = "";
    }
    line += segment;
  }
  return [...lines, line];
}
