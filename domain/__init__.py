"""Engineering as pure functions. Private; the public interface is in docs/interface.md.

Forces are in N, lengths in mm, speeds in rpm, lives in hours and temperatures in °C.
"""
