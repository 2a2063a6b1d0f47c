local rod = {}
for i = 1, 1000 do rod[i] = 0.0 end
rod[1] = 1000000.0
for _ = 1, 300000 do
  for i = 2, 999 do rod[i] = (rod[i - 1] + rod[i + 1]) / 2 end
end
local degrees = 0
while degrees + 1 <= rod[500] do degrees = degrees + 1 end
print(degrees)
