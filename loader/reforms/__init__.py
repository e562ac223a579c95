"""Reform files, and the files of totals that they reweight to."""
