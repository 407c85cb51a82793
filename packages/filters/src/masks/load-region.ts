import { ClimodesError, listNames } from "@climodes/core";
import type { GeometryCollection, Topology } from "topojson-specification";
import type { Outline } from "./region";

type Atlas = Topology<{ countries: GeometryCollection<{ name: string }>; land: GeometryCollection }>;

/** Usual names, and the atlas's own for them. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  us: "United States of America",
  usa: "United States of America",
  unitedstates: "United States of America",
  uk: "United Kingdom",
  greatbritain: "United Kingdom",
  czechrepublic: "Czechia",
  ivorycoast: "Côte d'Ivoire",
  turkiye: "Turkey",
  northmacedonia: "Macedonia",
  republicofthecongo: "Congo",
  democraticrepublicofthecongo: "Dem. Rep. Congo",
  drc: "Dem. Rep. Congo",
};

/**
 * The outline of "land", "sea" or a country, in any case, from Natural Earth at 1:50 million. Countries include
 * their overseas parts. The atlas loads on the first call.
 */
export async function loadRegion(name: string): Promise<Outline> {
  const [{ default: data }, { feature }] = await Promise.all([
    import("world-atlas/countries-50m.json"),
    import("topojson-client"),
  ]);
  const atlas = data as unknown as Atlas;
  const key = plain(name);
  const isSea = key === "sea" || key === "ocean";
  const country = isSea || key === "land" ? undefined : findCountry(atlas, name);
  const geometries = country ? [country] : atlas.objects.land.geometries;
  const rings = feature(atlas, { type: "GeometryCollection", geometries }).features.flatMap(({ geometry }) => {
    if (geometry.type === "MultiPolygon") return geometry.coordinates.flat();
    return geometry.type === "Polygon" ? geometry.coordinates : [];
  });
  return { name: country ? nameOf(country) : key, rings, outside: isSea };
}

type Country = Atlas["objects"]["countries"]["geometries"][number];

function findCountry(atlas: Atlas, name: string): Country {
  const countries = atlas.objects.countries.geometries;
  const key = plain(Object.hasOwn(OTHER_NAMES, plain(name)) ? OTHER_NAMES[plain(name)] : name);
  // The atlas shortens some names, as "Dominican Rep." or "S. Sudan".
  const spelling = (country: Country): RegExp =>
    new RegExp(`^${nameOf(country).split(".").map(plain).join("[a-z]*")}$`);
  const found =
    countries.find((each) => plain(nameOf(each)) === key) ?? countries.find((each) => spelling(each).test(key));
  if (found) return found;
  const similar = countries.map(nameOf).filter((each) => key.length > 2 && plain(each).includes(key.slice(0, 4)));
  const hint =
    similar.length > 0 ? `Did you mean ${listNames(similar, 6)}?` : "Give land, sea or a country's English name.";
  throw new ClimodesError("INVALID_OPTION", `There is no region "${name}". ${hint}`);
}

function nameOf(country: Country): string {
  return (country.properties as { name: string }).name;
}

/** Without case, accents, spaces or punctuation. */
function plain(name: string): string {
  return name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z]/g, "");
}
