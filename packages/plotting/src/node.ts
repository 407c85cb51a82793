export { svgToPng, type PngOptions } from "./node/png";
export { renderPdf, renderPng, saveFigure } from "./node/save-figure";
