"""Runs Plenum and its peers side by side. Start it with `bench/compare`."""
