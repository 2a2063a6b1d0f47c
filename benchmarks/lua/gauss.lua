local n, m, pivots = 1800, {}, 0.0
for i = 1, n do
  m[i] = {}
  for j = 1, n do m[i][j] = (i * j) % 7 + 0.0 end
  m[i][i] = 20000.0
end
for k = 1, n do
  local top = m[k]
  for i = k + 1, n do
    local row = m[i]
    local factor = row[k] / top[k]
    for j = k, n do row[j] = row[j] - factor * top[j] end
  end
  pivots = pivots + top[k]
end
print(math.floor(pivots * 1000))
