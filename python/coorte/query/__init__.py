"""Ad-hoc SQL on a warehouse, beside the user's own files."""
