# Rewrites model-matrix.tsv with R's answers for the formulas in its first column: Rscript model-matrix.R
# Each line gets the column names and the model matrix at three points, row by row.
points <- data.frame(
  x = c(0.5, 2, 3.25), z = c(1.5, -0.7, 4), w = c(2, 5, 1), n = c(1, 2.5, 1e5), y = 0,
  f = factor(c("wild", "A", "B"), levels = c("wild", "A", "B")), g = factor(c("hi", "lo", "hi"), levels = c("lo", "hi")),
  `flow rate` = c(3, 1, 2), größe = c(7, 8, 9), log.dose = c(0.1, 0.2, 0.3), check.names = FALSE)
k <- 2
formulas <- sub("\t.*", "", readLines("model-matrix.tsv"))
writeLines(vapply(formulas, function(text) {
  matrix <- model.matrix(as.formula(text), points)
  paste(text, paste(colnames(matrix), collapse = ";"), paste(signif(t(matrix), 13), collapse = " "), sep = "\t")
}, ""), "model-matrix.tsv")
