print nearest(rgb(0, 0, 0)) " " nearest(0x2F0D010) " " nearest("tan")     # out: 0 14 19
print nearest("orange", ["blue", 4, rgb(0, 255, 0)])                      # out: 4
print nearest("trans red")                                                # out: 4
print nearest(4, [])                                                      # error: nearest has no colours to choose from
