"""Prints what a Mac needs of the executable on standard input: each library that it loads, and its signature."""
import struct
import sys

LOAD_LIBRARY = 0xC
SIGNATURE = 0x1D

data = sys.stdin.buffer.read()
offset = 32
for _ in range(struct.unpack_from("<I", data, 16)[0]):
    kind, size, name = struct.unpack_from("<III", data, offset)
    if kind == LOAD_LIBRARY:
        print(data[offset + name:offset + size].rstrip(b"\0").decode())
    if kind == SIGNATURE:
        print("signed")
    offset += size
