print nearest(rgb(0, 0, 0)) " " nearest(0x2F0D010) " " nearest("tan")     # out: 0 14 19
print nearest("orange", ["blue", 4, rgb(0, 255, 0)])                      # out: 4
print nearest("trans red")                                                # out: 4
print nearest(0x2FFFF00, ["neon yellow", "yellow"])                       # out: 14
print nearest(0x2FFFF00, ["yellow", 0x2FFFF00]) == 0x2FFFF00              # out: true
print nearest(0x2C4C4C4, ["light aqua", "tan", 71, "white"])              # out: 15
print nearest("white", ["black", "yellow"])                               # out: 14
print nearest(4, [])                                                      # error: nearest has no colours to choose from
