"""One module a page or group of pages, each with its `urlpatterns` and, for a railway's pages, its `TABS`."""
