"""Addresses that belong to no one railway. Each module has its `urlpatterns`, under /api/v1/."""
