local n, f = 50000, {}
for i = 1, n do f[i] = n - i + 1 end
for i = 2, n do
  local held, j = f[i], i
  while j > 1 and f[j - 1] > held do
    f[j] = f[j - 1]
    j = j - 1
  end
  f[j] = held
end
print(f[1] + 2 * f[778] + f[50000])
