print plate(1, 1) plate(2, 1) plate(16, 16)     # out: <3024><3023><91405>
print plate(0, 1)                               # error: a plate's studs along x must be
