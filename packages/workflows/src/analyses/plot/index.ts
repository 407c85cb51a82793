import { dataOptions } from "../../input/options";
import { choice, integer, names, number, outputPath, range, text } from "../../options/kinds";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";

export const plotSchema = optionsSchema({
  ...dataOptions,
  kind: choice("What to draw; a map of gridded data, and otherwise a series, unless given", [
    "map",
    "series",
    "hovmoller",
    "loop",
    "histogram",
    "scatter",
    "rose",
  ]).optional(),
  to: outputPath("Where to write; the ending names the format: .svg, .png or .pdf").optional(),
  figure: names("Which figures of a saved model to draw; all of them unless given").optional(),
  title: text("The figure's title", "TEXT").optional(),
  projection: choice("The map's projection; chosen from the domain unless given", [
    "plate-carree",
    "robinson",
    "polar-stereographic",
    "orthographic",
  ]).optional(),
  centralLongitude: number("The middle of a map that goes all the way round", {
    min: -360,
    max: 360,
    placeholder: "DEGREES",
  }).optional(),
  style: choice("Fill a map's contours or its cells", ["contours", "cells"]).optional(),
  scheme: choice("The colours; blue-red for data of both signs, and otherwise viridis, unless given", [
    "viridis",
    "cividis",
    "magma",
    "blues",
    "reds",
    "greys",
    "blue-red",
    "red-blue",
    "brown-teal",
    "teal-brown",
  ]).optional(),
  midpoint: number("The value at the centre of a diverging colour scale").optional(),
  range: range("The ends of the colour scale, or of a series' vertical axis", { placeholder: "LOW/HIGH" }).optional(),
  contours: text("A variable to draw as lines over a map or Hovmöller diagram", "VAR").optional(),
  vectors: names("The eastward and northward variables of arrows over a map", "U,V").optional(),
  stippling: text("A variable that puts dots on a map wherever it is not 0", "VAR").optional(),
  along: choice("The horizontal axis of a Hovmöller diagram; lon unless given", ["lon", "lat"]).optional(),
  width: integer("The most that the figure at --to may take, in pixels of 1/96 inch; 720 unless given", {
    min: 240,
    max: 4000,
  }).optional(),
  dpi: integer("The resolution of a PNG at --to; 192 unless given", { min: 24, max: 1200 }).optional(),
});

const plot: Workflow = {
  name: "plot",
  description: "Draw a map, series or Hovmöller diagram of a data file, or the figures of a saved model",
  examples: [
    "climodes plot sst.nc --time 1997-12/1998-02 --to el-nino.png",
    "climodes plot sst.nc --kind series --lat -5/5 --lon 190/240 --to nino34.pdf",
    "climodes plot olr.nc --kind hovmoller --lat -15/15 --time 2011-10/2012-03 --to mjo.svg",
    "climodes plot era5.nc --var t --level 850 --contours z --vectors u,v --kind loop --to storm.svg",
    "climodes plot buoy.csv --kind rose --var direction,hs --to rose.png",
    "climodes plot nao/model.nc --to nao.png",
  ],
  schema: plotSchema,
  load: () => import("./run"),
};

export default { workflows: [plot] } satisfies Analysis;
