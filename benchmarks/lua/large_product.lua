local n, m, sum = 1024, {}, 0.0
for i = 1, n do
  m[i] = {}
  for j = 1, n do m[i][j] = (i * j) % 7 + 0.0 end
end
for i = 1, n do
  local row = {}
  for j = 1, n do row[j] = 0.0 end
  for k = 1, n do
    local factor, other = m[i][k], m[k]
    for j = 1, n do row[j] = row[j] + factor * other[j] end
  end
  for j = 1, n do sum = sum + row[j] end
end
print(math.floor(sum))
