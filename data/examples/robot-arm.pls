# A planar arm with links of length 2 and 1; c and s are the cosine and sine of the elbow angle.
# Which speeds of shoulder (u) and elbow (v) move the hand along the upper arm at unit speed?
title: Robot arm
task: solve
assume: c^2 + s^2 = 1
unknowns: u, v
matrix:
  -s, -s
  2 + c, c
rhs: 1, 0
