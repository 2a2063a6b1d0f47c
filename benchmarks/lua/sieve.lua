local function count_primes()
  local composite, count = {}, 0
  for n = 1, 1000000 do composite[n] = 0 end
  for n = 2, 1000000 do
    if composite[n] == 0 then
      count = count + 1
      for multiple = n + n, 1000000, n do composite[multiple] = 1 end
    end
  end
  return count
end

local total = 0
for _ = 1, 200 do total = total + count_primes() end
print(total)
