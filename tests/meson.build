# One folder for each part of the program; each registers its own tests.
