local balls = {}
for i = 0, 199 do balls[i + 1] = {x = i * 0.5, y = 10.0 + i % 7, dx = 1.5 - i % 4, dy = 0.0, bounces = 0} end

local function advance(dt)
  for i = 1, #balls do
    local ball = balls[i]
    ball.dy = ball.dy - 9.8 * dt
    ball.x = ball.x + ball.dx * dt
    ball.y = ball.y + ball.dy * dt
    if ball.x < 0 or ball.x > 100 then ball.dx = -ball.dx end
    if ball.y < 0 then
      ball.y = -ball.y
      ball.dy = -ball.dy * 0.9
      ball.bounces = ball.bounces + 1
    end
  end
end

local energy = 0.0
for _ = 1, tonumber(arg[1]) do
  advance(0.01)
  for _, ball in ipairs(balls) do energy = energy + (ball.dx * ball.dx + ball.dy * ball.dy) end
end
local bounces = 0
for _, ball in ipairs(balls) do bounces = bounces + ball.bounces end
print(bounces .. " " .. math.floor(energy))
