import { encode } from "uqr";

/** Dark on white in either theme, as scanners expect. */
export function QrCode({ text, label, width }: { text: string; label: string; width: number | string }) {
  const { data, size } = encode(text, { border: 4 });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`} style={{ width }} shapeRendering="crispEdges">
      <rect width={size} height={size} fill="white" />
      <path d={modules.join("")} fill="black" />
    </svg>
  );
}
