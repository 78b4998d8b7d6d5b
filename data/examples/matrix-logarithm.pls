# From "On Parametric Linear System Solving". An invertible matrix has non-primary logarithms
# exactly when two of its Jordan blocks share an eigenvalue.
title: Logarithms of a matrix
task: eigen
assume: a != 0
matrix:
  a, b
  0, a
