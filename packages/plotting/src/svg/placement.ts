export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Takes the room for a label if it is free, and tells whether it was. */
export type Claim = (box: Box) => boolean;

/** Hands out the room inside `bounds`, first come first served, with a gap between neighbours. */
export function createPlacement(bounds?: Box, gap: number = 2): Claim {
  const taken: Box[] = [];
  return (box) => {
    if ((bounds && !contains(bounds, box)) || taken.some((other) => overlap(box, other, gap))) return false;
    taken.push(box);
    return true;
  };
}

function contains(outer: Box, { left, top, width, height }: Box): boolean {
  const [x, y] = [left - outer.left, top - outer.top];
  return x >= 0 && y >= 0 && x + width <= outer.width && y + height <= outer.height;
}

function overlap(a: Box, b: Box, gap: number): boolean {
  const across = a.left < b.left + b.width + gap && b.left < a.left + a.width + gap;
  return across && a.top < b.top + b.height && b.top < a.top + a.height;
}
