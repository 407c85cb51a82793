/** `value × scale + offset`. */
export interface Conversion {
  readonly scale: number;
  readonly offset: number;
}

/** Spellings, in the form that `plain` gives them, and their conversion to the first unit of the same quantity. */
const QUANTITIES: readonly (readonly [spellings: RegExp, scale: number, offset?: number])[][] = [
  [
    [/^(deg(rees?)?)?(k|kelvins?)$/, 1],
    [/^(deg(rees?)?|°)?(c|celsius)$/, 1, 273.15],
    [/^(deg(rees?)?|°)?(f|fahrenheit)$/, 5 / 9, 459.67 * (5 / 9)],
  ],
  [
    [/^(pa|pascals?)$/, 1],
    [/^(hpa|mb|mbar|millibars?)$/, 100],
    [/^kpa$/, 1000],
    [/^dbar$/, 1e4],
  ],
  [
    [/^(m|gpm|met(er|re)s?)$/, 1],
    [/^cm$/, 0.01],
    [/^mm$/, 0.001],
    [/^km$/, 1000],
    [/^(ft|feet)$/, 0.3048],
  ],
  [
    [/^ms-1$/, 1],
    [/^cms-1$/, 0.01],
    [/^kmh-1$/, 1 / 3.6],
    [/^(kts?|knots?)$/, 1852 / 3600],
  ],
  [
    [/^(kgm-2|mm)s-1$/, 1],
    [/^mm(h|hr|hour)-1$/, 1 / 3600],
    [/^mm(d|day)-1$/, 1 / 86400],
  ],
  [
    [/^(1|fraction|\(0-1\))$/, 1],
    [/^(%|percent)$/, 0.01],
  ],
];

/** How values in one unit become values in another, or undefined where that is not known. */
export function conversion(from: string, to: string): Conversion | undefined {
  if (plain(from) === plain(to)) return { scale: 1, offset: 0 };
  for (const units of QUANTITIES) {
    const [given, wanted] = [from, to].map((unit) => units.find(([spellings]) => spellings.test(plain(unit))));
    if (given && wanted)
      return { scale: given[1] / wanted[1], offset: ((given[2] ?? 0) - (wanted[2] ?? 0)) / wanted[1] };
  }
  return undefined;
}

/** "W/m^2", "W m**-2" and "W m-2" all become "wm-2". */
function plain(unit: string): string {
  const bare = unit.toLowerCase().replace(/\*\*|\^/g, "");
  return bare.replace(/\/\s*([a-z]+)(\d*)/g, (_, name, power) => `${name}-${power || 1}`).replace(/[\s._*]/g, "");
}
