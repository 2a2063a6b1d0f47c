local function gcd(a, b)
  if b == 0 then return a end
  return gcd(b, a % b)
end
local total = 0
for i = 1, 5000 do
  for j = 1, 5000 do total = total + gcd(i, j) end
end
print(total)
