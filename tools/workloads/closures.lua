local function each(f, items)
  local results = {}
  for i = 1, #items do results[i] = f(items[i]) end
  return results
end
local function fold(f, total, items)
  for i = 1, #items do total = f(total, items[i]) end
  return total
end
local function scaler(k) return function(x) return x * k + 1 end end
local numbers, total = {}, 0
for i = 1, 100 do numbers[i] = i - 1 end
for i = 0, tonumber(arg[1]) - 1 do
  total = fold(function(a, b) return (a + b) % 1000003 end, total, each(scaler(i), numbers))
end
print(total)
