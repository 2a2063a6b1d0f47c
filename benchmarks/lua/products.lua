local n, f, g, sum = 10000, {}, {}, 0
for i = 1, n do f[i], g[i] = i - 1, n - i + 1 end
for _ = 1, 150000 do
  for i = 1, n do sum = sum + f[i] * g[i] end
end
print(sum)
