import { stack, type Drawing } from "../svg/drawing";
import { element, translate } from "../svg/markup";

const MOST_STILLS = 12;

/** The frames that stand for a loop on paper: evenly spaced, from the first. */
export function stillFrames<Frame>(frames: readonly Frame[]): Frame[] {
  const every = Math.ceil(frames.length / MOST_STILLS);
  return frames.filter((_, i) => i % every === 0);
}

/** Shows the frames in turn by SVG's own animation, which needs no script. Without it, the first frame stays. */
export function playInTurn(frames: readonly Drawing[]): Drawing {
  const { width } = stack(frames);
  const seconds = frames.length * (frames.length > 24 ? 0.35 : 0.7);
  const played = frames.map((frame, i) => {
    const animation = element("animate", {
      attributeName: "display",
      values: "none;inline;none",
      keyTimes: [0, i, i + 1].map((turn) => (turn / frames.length).toFixed(5)).join(";"),
      calcMode: "discrete",
      dur: `${seconds.toFixed(2)}s`,
      repeatCount: "indefinite",
    });
    return element("g", { display: i > 0 && "none" }, animation, translate((width - frame.width) / 2, 0, frame.body));
  });
  return { width, height: Math.max(...frames.map((frame) => frame.height)), body: played.join("") };
}
