# Olive green tiles are rare, clear ones are not solid, and nor are those of metallic gold.
colours = sold_colours(tile(1, 1))
print [find(colours, code) >= 0 for code in [0, 4, 330, 47, 82]]   # out: true true false false false
print colours == sort(colours)                                     # out: true

# A former number stands for its part, whatever that is painted.
print sold_colours(<3023> in "red") == sold_colours(<3023b>)       # out: true
# This brick is sold only see-through.
print len(sold_colours(<3065>))                                    # out: 0

print sold_colours(<3069bp01>)                                     # error: lrun does not know which colours <3069bp01> is sold in
