"""One small area's figure in `current`, step by step and in plain words."""
