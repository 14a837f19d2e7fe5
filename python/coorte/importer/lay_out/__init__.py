"""Stage 2. A grid becomes blocks: titles, headings, rows and notes."""
