"""Turn text into numbers, dates and labels, for the data set reader, the importer and the downloader alike."""
