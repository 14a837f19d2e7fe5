"""Stage 4. Figures are held against their own totals and what is known, and become rows of the data set."""
