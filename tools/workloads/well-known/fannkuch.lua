local function fannkuch(n)
  local order, stack, count = {}, {}, {}
  for i = 1, n do order[i], stack[i], count[i] = i, i, 0 end
  local most, checksum, sign, r = 0, 0, 1, n
  while true do
    while r > 1 do
      count[r] = r
      r = r - 1
    end
    for i = 1, n do stack[i] = order[i] end
    local flips = 0
    while stack[1] ~= 1 do
      local i, j = 1, stack[1]
      while i < j do
        stack[i], stack[j] = stack[j], stack[i]
        i, j = i + 1, j - 1
      end
      flips = flips + 1
    end
    if flips > most then most = flips end
    checksum = checksum + sign * flips
    sign = -sign
    while true do
      if r == n then return checksum .. " " .. most end
      local first = order[1]
      for i = 1, r do order[i] = order[i + 1] end
      r = r + 1
      order[r] = first
      count[r] = count[r] - 1
      if count[r] > 0 then
        r = r - 1
        break
      end
    end
  end
end
print(fannkuch(tonumber(arg[1])))
