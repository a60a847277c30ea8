local kinds = {"brick", "plate", "tile", "slope", "minifigure", "window"}
local seed = 7
local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local checksum = 0
for _ = 1, tonumber(arg[1]) do
  local orders = {}
  for i = 1, 500 do orders[i] = {id = i - 1, kind = kinds[roll(6) + 1], count = 1 + roll(20), price = 5 + roll(90)} end
  local totals = {}
  for _, order in ipairs(orders) do
    if not totals[order.kind] then totals[order.kind] = {orders = 0, worth = 0} end
    local total = totals[order.kind]
    total.orders = total.orders + 1
    total.worth = total.worth + order.count * order.price
  end
  local large = {}
  for _, order in ipairs(orders) do
    if order.count > 15 and order.kind ~= "tile" then large[#large + 1] = order end
  end
  table.sort(large, function(a, b) return a.price * 1000 + a.id < b.price * 1000 + b.id end)
  for kind, total in pairs(totals) do checksum = checksum + math.floor(#kind * total.worth / total.orders) end
  checksum = checksum + large[1].id + large[#large].id
end
print(checksum)
