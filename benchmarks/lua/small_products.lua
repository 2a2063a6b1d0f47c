local function multiply(a, b)
  local c = { 0, 0, 0, 0, 0, 0, 0, 0, 0 }
  for i = 0, 6, 3 do
    for j = 1, 3 do
      c[i + j] = a[i + 1] * b[j] + a[i + 2] * b[3 + j] + a[i + 3] * b[6 + j]
    end
  end
  return c
end

local m, shear = { 1, 0, 0, 0, 1, 0, 0, 0, 1 }, { 1, 1, 0, 0, 1, 1, 0, 0, 1 }
for _ = 1, 40000000 do m = multiply(m, shear) end
print(m[3])
