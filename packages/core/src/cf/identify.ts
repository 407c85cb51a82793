import type { ByteSource } from "../bytes";
import { ClimodesError } from "../error";

/** What each kind of content is called in a message, and what to do about it where something else was expected. */
const FORMATS = {
  netcdf: ["is a NetCDF file", "Open it as NetCDF"],
  hdf5: ["is a NetCDF-4 or HDF5 file", "Open it as NetCDF"],
  grib: ["is a GRIB file", "Open it as GRIB"],
  npy: ["is a NumPy array", "Open it as .npy"],
  zip: ["is a zip archive", "Unzip it first"],
  gzip: ["is compressed with gzip", "Decompress it first"],
  text: ["holds plain text", "Check that it is the right file"],
  empty: ["is empty", "Download or copy it again"],
  html: [
    "is a web page, most likely a server's error or login page",
    "Open it in a browser to see why the download failed",
  ],
  json: ["holds JSON, such as a server's error message", "Look at it in an editor, and download the data again"],
  lfs: ["is a Git LFS pointer", 'Fetch the real file with "git lfs pull"'],
  annex: ["is a git-annex pointer", 'Fetch the real file with "git annex get"'],
  hdf4: ["is an HDF4 file", "Convert it with h4tonccf or h4toh5"],
  bufr: ["holds BUFR observations", "Convert them to CSV or NetCDF with ecCodes"],
  tiff: ["is a TIFF image", 'Convert it with "gdal_translate -of netCDF"'],
  spreadsheet: ["is an Excel or OpenDocument workbook", "Save the sheet as CSV"],
  parquet: ["is a Parquet table", "Save it as CSV"],
  archive: ["is a tar, bzip2, xz, Zstandard, 7z or .Z archive", "Unpack it first"],
  binary: ["is in no format that climodes knows", "Use NetCDF, GRIB, Zarr, NumPy or a text table"],
} as const;

export type FileFormat = keyof typeof FORMATS;

const HDF5 = "\x89HDF\r\n\x1a\n";
const BEGINNINGS: readonly [FileFormat, readonly string[]][] = [
  ["netcdf", ["CDF\x01", "CDF\x02", "CDF\x05"]],
  ["hdf5", [HDF5]],
  ["npy", ["\x93NUMPY"]],
  ["zip", ["PK\x03\x04", "PK\x05\x06"]],
  ["gzip", ["\x1f\x8b"]],
  ["lfs", ["version https://git-lfs"]],
  ["annex", ["/annex/objects/"]],
  ["hdf4", ["\x0e\x03\x13\x01"]],
  ["tiff", ["II*\0", "MM\0*", "II+\0"]],
  ["spreadsheet", ["\xd0\xcf\x11\xe0"]],
  ["parquet", ["PAR1\x15"]],
  ["archive", ["BZh91AY", "\xfd7zXZ", "\x28\xb5\x2f\xfd", "7z\xbc\xaf", "\x1f\x9d"]],
  ["text", ["\xff\xfe", "\xfe\xff"]],
];
const HEAD = 4096;

/** Tells a file's format by its content. `offset` is where an HDF5 signature lies, after a block of the user's. */
export async function identifyFormat(source: ByteSource): Promise<{ format: FileFormat; offset: number }> {
  const textAt = async (offset: number, length: number): Promise<string> =>
    String.fromCharCode(...(await source.read(offset, Math.min(length, source.size - offset))));
  const head = await textAt(0, HEAD);
  const known = BEGINNINGS.find(([, beginnings]) => beginnings.some((beginning) => head.startsWith(beginning)))?.[0];
  for (let offset = 512; !known && offset < source.size; offset *= 2) {
    if ((await textAt(offset, HDF5.length)) === HDF5) return { format: "hdf5", offset };
  }
  if (
    known === "zip" &&
    /\[Content_Types\]\.xml|opendocument\.spreadsheet|xl\/(workbook|worksheets|_rels)/.test(head)
  ) {
    return { format: "spreadsheet", offset: 0 };
  }
  return { format: known ?? guessFormat(head), offset: 0 };
}

function guessFormat(head: string): FileFormat {
  const text = head.replace(/^\xef\xbb\xbf/, "").trimStart();
  if (text === "" && head.length < HEAD) return "empty";
  if (head.startsWith("ustar", 257)) return "archive";
  // A bulletin's heading may stand before a message. The edition's number tells it from the word in a text.
  const editionAfter = (word: string): number => (head.includes(word) ? head.charCodeAt(head.indexOf(word) + 7) : NaN);
  if (editionAfter("GRIB") <= 3 || text === "GRIB") return "grib";
  if (editionAfter("BUFR") <= 4) return "bufr";
  if (/^<(!doctype|!--|\?xml|html|head|body|title|h1|error|script|meta)/i.test(text)) return "html";
  if (/^(\[\s*)?\{\s*"|^Error \{/.test(text)) return "json";
  const controls = [...head].filter((letter) => letter < " " && !"\t\n\r\f\0".includes(letter)).length;
  const zeros = head.split("\0").length - 1;
  // Every other byte of UTF-16 text is zero.
  const isText =
    controls <= head.length / 100 &&
    (zeros === 0 || (Math.abs(zeros / head.length - 0.5) < 0.05 && !head.includes("\0\0")));
  return isText ? "text" : "binary";
}

/** The error for a file that is not what a reader `expected`: "NetCDF", or "data". */
export function refusalOf(name: string, format: FileFormat, expected: string): ClimodesError {
  const [what, wayOut] = FORMATS[format];
  const code = ["empty", "html", "lfs", "annex"].includes(format) ? "FILE_DAMAGED" : "FORMAT_UNSUPPORTED";
  return new ClimodesError(code, `${name} cannot be read as ${expected}: it ${what}. ${wayOut}.`);
}
