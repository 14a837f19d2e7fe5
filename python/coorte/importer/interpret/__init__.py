"""Stage 3. Each title and column gets its meaning or stops the import, and the cells become figures."""
