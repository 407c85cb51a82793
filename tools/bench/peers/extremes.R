# GEV fits in R's evd: one for each line of the file, or a parametric bootstrap of the first line.
#
# usage: extremes.R fits|bootstrap FILE
library(evd)

arguments <- commandArgs(trailingOnly = TRUE)
samples <- as.matrix(read.table(arguments[2]))
fit <- function(sample) fgev(sample, std.err = FALSE)$estimate
level <- function(p) qgev(0.99, p[1], p[2], p[3])

jobs <- list(
  fits = function() apply(apply(samples, 1, fit), 1, median),
  bootstrap = function() {
    p <- fit(samples[1, ])
    quantile(replicate(1000, level(fit(rgev(ncol(samples), p[1], p[2], p[3])))), c(0.025, 0.975))
    level(p)
  }
)
set.seed(1)
seconds <- system.time(answer <- jobs[[arguments[1]]]())[["elapsed"]]
cat(sprintf('{"seconds": %.4f, "answer": [%s]}\n', seconds, paste(sprintf("%.12g", answer), collapse = ", ")))
