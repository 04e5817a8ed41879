"""Drawings of computed values, as SVG."""
