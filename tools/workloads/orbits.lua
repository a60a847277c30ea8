local rows = tonumber(arg[1])
local total = 0
for row = 0, rows - 1 do
  local cy = 2.0 * row / rows - 1.0
  for column = 0, 399 do
    local cx = column / 160.0 - 2.0
    local x, y, steps = 0.0, 0.0, 0
    while steps < 100 and x * x + y * y <= 4.0 do
      x, y = x * x - y * y + cx, 2.0 * x * y + cy
      steps = steps + 1
    end
    total = total + steps
  end
end
print(total)
