"""One module a subject, each with its `ENDPOINTS` under /api/v1/railways/{slug}/."""
