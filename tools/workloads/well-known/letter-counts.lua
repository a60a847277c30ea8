local byte = string.byte
local page = string.rep("pack my box with five dozen liquor jugs, ", 1000)
local counts = {}
for k = 1, 26 do counts[k] = 0 end
for _ = 1, tonumber(arg[1]) do
  for i = 1, #page do
    local k = byte(page, i) - 96
    if k >= 1 and k <= 26 then counts[k] = counts[k] + 1 end
  end
end
print(table.concat(counts, " "))
