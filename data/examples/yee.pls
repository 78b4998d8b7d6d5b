# Kenton Yee's matrix, as given in "On Parametric Linear System Solving".
# The eigenvalues 1 and -1 are always there; the other two move with z and can meet them.
title: Yee's eigenvalue problem
task: eigen
matrix:
  1/z, 1/z, 1/z, 1/z, 1/z, 1/z, 1/z, 0
  1, 1, 1, 1, 1, 1, 0, 1
  1, 1, 1, 1, 1, 0, 1, 1
  1, 1, 1, 1, 0, 1, 1, 1
  1, 1, 1, 0, 1, 1, 1, 1
  1, 1, 0, 1, 1, 1, 1, 1
  1, 0, 1, 1, 1, 1, 1, 1
  0, z, z, z, z, z, z, z
