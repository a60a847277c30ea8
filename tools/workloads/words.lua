local seed, words, floor = 1, {}, math.floor
for i = 1, 15000 do
  seed = seed * 16807 % 2147483647
  local n = seed % 5000
  words[i] = string.char(97 + n % 26, 97 + floor(n / 26) % 26, 97 + floor(n / 676)) .. "ing"
end
local page = table.concat(words, " ")
local counts = {}
for _ = 1, tonumber(arg[1]) do
  for word in page:gmatch("[^ ]+") do counts[word] = (counts[word] or 0) + 1 end
end
local different, most = 0, 0
for _, count in pairs(counts) do different, most = different + 1, math.max(most, count) end
print(different .. " " .. most)
