"""Celery's tasks, one module a subject. Each only calls a service."""

from dispatch.discovery import modules

modules(__name__)
