local function primes(limit)
  local is_prime, count = {}, 0
  for i = 1, limit do is_prime[i] = true end
  for i = 2, limit do
    if is_prime[i] then
      count = count + 1
      for k = i + i, limit, i do is_prime[k] = false end
    end
  end
  return count
end
local total = 0
for _ = 1, tonumber(arg[1]) do total = total + primes(8192) end
print(total)
