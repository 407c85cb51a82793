import type { LabelsLayer } from "../figure/chart";
import type { Claim } from "../svg/placement";
import { FONT_SIZE, shorten, text, textBox } from "../svg/text";
import type { Frame } from "./frame";

const SIDES = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];

export function drawLabels(frame: Frame, layer: LabelsLayer, color: string, claim: Claim): string {
  const style = { size: FONT_SIZE.small + 0.5, color, halo: true };
  const labels = layer.text.map((given, i) => {
    const label = shorten(given, frame.width / 2, style);
    const { width, height } = textBox(label, 0, 0, style);
    for (const [right, down] of SIDES) {
      const gap = right && down ? 2.5 : 5;
      const x = frame.x(layer.x[i]) + right * (width / 2 + gap);
      const y = frame.y(layer.y[i]) + down * (height / 2 + gap - 1);
      if (claim(textBox(label, x, y, style))) return text(label, x, y, style);
    }
    return "";
  });
  return labels.join("");
}
