local floor = math.floor
local syllables = {"ba", "ri", "stu", "mo", "ke", "pla", "ti", "on", "ver", "ul"}
local function word_for(n)
  local word = ""
  while n > 0 do
    word = word .. syllables[n % 10 + 1]
    n = floor(n / 10)
  end
  return word
end

local seed, words = 1, {}
for i = 1, 100000 do
  seed = seed * 16807 % 2147483647
  words[i] = word_for(1 + seed % (1 + floor(seed / 7) % 20000))
end
local page = table.concat(words, " ")

local total = 0
for _ = 1, tonumber(arg[1]) do
  local counts = {}
  for word in page:gmatch("[^ ]+") do counts[word] = (counts[word] or 0) + 1 end
  local most = 0
  for _, count in pairs(counts) do
    total = total + 1
    if count > most then most = count end
  end
  total = total + most
end
print(total)
