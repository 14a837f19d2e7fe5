"""Stage 5. The rows join the data set, which is written whole or not at all."""
