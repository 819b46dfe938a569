"""The REST API. The product's own pages act through it too, so nothing can be done in a browser only."""
