"""The judge's names in release 1.0.0. It now lives in `dispatch.judge`."""

from dispatch.judge import Finding, Judge

Violation = Finding

__all__ = ["Judge", "Violation"]
