"""The pages. They only read; whatever they change, they change through the API."""
