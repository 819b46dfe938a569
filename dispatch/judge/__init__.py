"""A second opinion on a railway, from what its API gives. It shares nothing with the rules."""

from dispatch.judge.findings import Finding
from dispatch.judge.judge import Judge, audit

__all__ = ["Finding", "Judge", "audit"]
