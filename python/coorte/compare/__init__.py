"""What changed between two warehouses: in their inputs, and in one projection's totals."""
