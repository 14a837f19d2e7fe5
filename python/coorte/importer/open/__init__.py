"""Stage 1. Bytes become grids of cells, whatever the format."""
