# The most flips of a stack of n pancakes that bring the smallest to the top, over all orders, and a checksum.
def fannkuch(n) {
  order = range(0, n)
  count = fill(n, 0)
  most = 0
  checksum = 0
  sign = 1
  r = n
  while true {
    while r > 1 {
      count[r - 1] = r
      r = r - 1
    }
    stack = order
    flips = 0
    while stack[0] != 0 {
      i = 0
      j = stack[0]
      while i < j {
        t = stack[i]
        stack[i] = stack[j]
        stack[j] = t
        i = i + 1
        j = j - 1
      }
      flips = flips + 1
    }
    most = max(most, flips)
    checksum = checksum + sign * flips
    sign = -sign
    while true {
      if r == n then return checksum " " most
      first = order[0]
      for i in r { order[i] = order[i + 1] }
      order[r] = first
      count[r] = count[r] - 1
      if count[r] > 0 then break
      r = r + 1
    }
  }
}
print fannkuch(args + 0)
