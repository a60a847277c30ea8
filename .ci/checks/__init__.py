"""The checks of .ci/real_bricks.py, one to a file. Each prints what it measured, and gives the faults that it found."""
