# The tridiagonal Kac-Murdock-Szegő matrix of order 5, from "On Parametric Linear System Solving".
# It is symmetric, so it can only be defective where rho is not real.
title: Kac-Murdock-Szegő matrix
task: eigen
matrix:
  1, -rho, 0, 0, 0
  -rho, 1 + rho^2, -rho, 0, 0
  0, -rho, 1 + rho^2, -rho, 0
  0, 0, -rho, 1 + rho^2, -rho
  0, 0, 0, -rho, 1
