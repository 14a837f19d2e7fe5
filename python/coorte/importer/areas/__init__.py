"""The areas of the data set, which every stage from the third on consults."""
