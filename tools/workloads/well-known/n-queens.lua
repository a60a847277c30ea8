local n = tonumber(arg[1])
local queens = {}

local function is_safe(row, column)
  for i = 1, row - 1 do
    local other = queens[i]
    if other == column or other - i == column - row or other + i == column + row then return false end
  end
  return true
end

local function solutions(row)
  if row > n then return 1 end
  local count = 0
  for column = 1, n do
    if is_safe(row, column) then
      queens[row] = column
      count = count + solutions(row + 1)
    end
  end
  return count
end

print(solutions(1))
