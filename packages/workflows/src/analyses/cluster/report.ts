import type { Clustering, ComparedMethod, LabelProbabilities, SelfOrganisingMap } from "@climodes/clustering";
import type { Table } from "@climodes/core";
import type { ReportContent } from "../../report/content";
import {
  classesFigure,
  comparisonFigures,
  componentsFigure,
  latticeFigure,
  scatterFigure,
  sizesFigure,
} from "./figures";

export interface ClusterResults {
  readonly table: Table;
  readonly fitted: Clustering;
  readonly scale?: keyof typeof SCALINGS;
  readonly compared?: readonly ComparedMethod[];
  readonly classes?: LabelProbabilities;
}

const SCALINGS = {
  minmax: "Each column was scaled to 0..1 by its range, or by its bounds where any were given.",
  standard: "Each column was scaled to mean 0 and variance 1, or by its bounds where any were given.",
  none: "Columns were not scaled, but for any with given bounds.",
};

const METHODS = {
  kmeans: {
    title: "k-means clusters",
    text: "k-means ran until no label changed, from k-means++ starts unless centroids were given, and the run with the least inertia was kept. Labels count from 1, from the largest cluster down.",
    reference:
      "Arthur, D. and Vassilvitskii, S. (2007). k-means++: the advantages of careful seeding. Proc. 18th ACM-SIAM Symposium on Discrete Algorithms, 1027–1035.",
  },
  mda: {
    title: "Maximum dissimilarity selection",
    text: "Each pick after the first is the row farthest from all earlier picks. Every row then takes the label of its nearest pick. Labels count from 1, in the order of picking.",
    reference:
      "Camus, P., Mendez, F. J., Medina, R. and Cofiño, A. S. (2011). Analysis of clustering and selection algorithms for the study of multivariate wave climate. Coastal Engineering 58, 453–462.",
  },
  som: {
    title: "Self-organising map",
    text: "Rows drew their nearest node and its neighbours on the lattice towards them, within a shrinking radius, so that neighbouring nodes stand for similar rows. Labels count from 1, row after row of the lattice.",
    reference: "Kohonen, T. (2001). Self-Organizing Maps, 3rd edition. Springer.",
  },
};

export function clusterReport({ table, fitted, scale, compared, classes }: ClusterResults): ReportContent {
  const { title, text } = METHODS[fitted.method as keyof typeof METHODS];
  const { lattice, sizes, labels, variables } = fitted;
  const directions = variables.filter(({ directional }) => directional).map(({ name }) => name);
  const preparation = [
    directions.length > 0 && `Directions (${directions.join(", ")}) entered as their sine and cosine.`,
    SCALINGS[scale ?? (lattice ? "standard" : "minmax")],
    fitted.skipped > 0 && `Rows with a missing value (${fitted.skipped}) were left out, and have no label.`,
  ];
  const comparison = `For the comparison, all three methods were fitted with the scaling ${scale ?? "minmax"}. The silhouette is that of at most 2000 rows, drawn at random.`;
  return {
    title,
    figures: [
      scatterFigure(fitted, { table, labels }),
      ...(lattice
        ? [latticeFigure(lattice, sizes, (fitted as SelfOrganisingMap).uMatrix), componentsFigure(fitted, lattice)]
        : [sizesFigure(sizes)]),
      ...(classes?.classes.length ? [classesFigure(fitted, classes)] : []),
      ...(compared ? comparisonFigures(compared, table) : []),
    ],
    method: [preparation.filter(Boolean).join(" "), text, ...(compared ? [comparison] : [])],
    references: Object.entries(METHODS).flatMap(([method, { reference }]) =>
      compared || method === fitted.method ? [reference] : [],
    ),
  };
}
