local steps, bits = 0, ""
for _ = 1, 30 do
  for start = 1, 100000 do
    local n = start
    while n ~= 1 do
      if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
      steps = steps + 1
    end
  end
end
while steps > 0 do
  bits = bits .. (steps % 2 == 1 and "|" or "-")
  steps = steps // 2
end
print(bits)
