local function each(f, items)
  local result = {}
  for i = 1, #items do result[i] = f(items[i]) end
  return result
end
local function only(test, items)
  local result, count = {}, 0
  for i = 1, #items do
    local item = items[i]
    if test(item) then
      count = count + 1
      result[count] = item
    end
  end
  return result
end
local function fold(f, total, items)
  for i = 1, #items do total = f(total, items[i]) end
  return total
end
local function scaler(k) return function(x) return x * k + 1 end end
local function both(f, g) return function(x) return g(f(x)) end end

local numbers = {}
for i = 1, 100 do numbers[i] = i - 1 end
local total = 0
for i = 0, tonumber(arg[1]) - 1 do
  local limit = i % 7
  local scaled = each(both(scaler(i), function(x) return x % 1000 end), numbers)
  total = fold(function(a, b) return (a + b) % 1000003 end, total, only(function(x) return x % 10 > limit end, scaled))
end
print(total)
